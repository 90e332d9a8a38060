/** The line under the sheets: what is pointed at, what the keys do, or why a move is illegal. */
import {
  edgesInWords,
  pieceName,
  pieceNotes,
  type MarkedPattern,
  type Piece,
} from '../../src-shared/drawing/marked-pattern.ts';
import { sheetsByPart } from '../../src-shared/drawing/sheets-by-part.ts';
import { t, tc } from '../../src-shared/language/translate.ts';
import { finishedText, sizeText, type Display } from '../../src-shared/summary/display.ts';
import { partMark, rangesText } from '../../src-shared/summary/numbering.ts';
import { chordText } from '../commands/command-keys.ts';
import type { HandEditor } from './hand-editor.svelte.ts';

function describePiece(piece: Piece, display: Display): string {
  const finished = finishedText(piece.part, display);
  return [
    pieceName(piece),
    `${sizeText(piece.part, display)} ${display.unit}`,
    finished && t('finished {size}', { size: finished }),
    ...edgesInWords(piece.part),
    ...pieceNotes(piece),
  ]
    .filter(Boolean)
    .join(' · ');
}

export function statusLine(
  editor: HandEditor,
  patterns: MarkedPattern[],
  { pointed, lit }: { pointed?: Piece; lit?: number },
  display: Display,
): string {
  const { selected, held, fault, editable } = editor;
  if (fault) return held ? t('Not here: {reason}.', { reason: fault }) : t('Not moved: {reason}.', { reason: fault });
  if (held)
    return tc(
      'names keys of the keyboard',
      'Arrows move · {key} turns · Page Up and Down change sheet · Enter drops · Esc cancels',
      { key: 'R' },
    );
  const chosen = patterns.find(
    (marked) => marked.materialIndex === selected?.material && marked.patternIndex === selected.pattern,
  )?.pieces[selected?.index ?? 0];
  if (pointed && pointed !== chosen) return describePiece(pointed, display);
  if (!pointed && lit !== undefined) {
    const sheets = sheetsByPart(patterns).get(lit);
    const partNumber = partMark(lit);
    if (!sheets) return t('{partNumber} is not placed', { partNumber });
    if (sheets.length === 1) return t('{partNumber} is on sheet {sheet}', { partNumber, sheet: sheets[0] });
    return t('{partNumber} is on sheets {sheets}', { partNumber, sheets: rangesText(sheets) });
  }
  if (chosen) {
    const piece = describePiece(chosen, display);
    return editable
      ? tc('names keys of the keyboard', 'Enter picks up, {key} turns: {piece}', { key: 'R', piece })
      : piece;
  }
  const viewing = t('{key} and the wheel zoom; drag the background to pan.', { key: chordText('Ctrl') });
  return editable ? `${t('Drag a part to move it.')} ${viewing}` : viewing;
}
