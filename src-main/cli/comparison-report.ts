import type { Job } from '../../src-shared/job/job.ts';
import { isPlanned, type Comparison } from '../../src-shared/plan/comparison.ts';
import { writePlan } from '../../src-shared/plan/plan-file.ts';
import { comparisonTable, type ComparisonLine } from '../../src-shared/summary/comparison-table.ts';
import { percentText, roundTo } from '../../src-shared/summary/display.ts';
import { counted } from './counted.ts';

const refusalsOf = (comparison: Comparison): { method: string; reason: string }[] =>
  comparison.flatMap((row) => (isPlanned(row) ? [] : { method: row.method, reason: row.refusal }));

/** Methods that refuse for the same reason share a line. */
function refusalLines(comparison: Comparison): string[] {
  const methodsByCause = new Map<string, string[]>();
  for (const { method, reason } of refusalsOf(comparison)) {
    const cause = reason.replace(`${method} cannot plan it, because `, '');
    methodsByCause.set(cause, [...(methodsByCause.get(cause) ?? []), method]);
  }
  return [...methodsByCause].map(([cause, methods]) => `  ${methods.join(', ')} (${cause})`);
}

function againstBound({ aboveBound, unplacedPieces }: ComparisonLine): string {
  if (unplacedPieces > 0) return `${counted(unplacedPieces, 'piece')} not placed`;
  if (aboveBound === undefined) return '';
  return aboveBound === 0 ? 'proven best' : `+${roundTo(100 * aboveBound, 1, 'up').toFixed(1)}%`;
}

/** The first column to the left, the others to the right. */
function aligned(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    row.map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]))).join('   '),
  );
}

export function comparisonReport(job: Job, comparison: Comparison): string[] {
  const { lines, answer } = comparisonTable(job, comparison, { unit: job.unit });
  const rows = lines.map((line) => [
    line.note ? `${line.method} *` : line.method,
    line.amount,
    againstBound(line),
    percentText(line.yield),
    `${line.seconds.toFixed(2)} s`,
  ]);
  const notes = lines.flatMap(({ method, note }) => (note ? `* ${method}: ${note}` : []));
  const refusals = refusalLines(comparison);
  return [
    ...aligned([['Method', 'Uses', 'Above bound', 'Yield', 'Time'], ...rows]),
    ...(notes.length > 0 ? ['', ...notes] : []),
    ...(answer ? ['', `Best: ${answer}`] : []),
    ...(refusals.length > 0 ? ['', 'Not run:', ...refusals] : []),
  ];
}

export function comparisonFile(job: Job, comparison: Comparison): object {
  const results = comparisonTable(job, comparison, { unit: job.unit }).lines.map((line) => ({
    method: line.method,
    seconds: roundTo(line.seconds, 3, 'nearest'),
    yield: line.yield,
    aboveBound: line.aboveBound ?? null,
    plan: writePlan(line.plan),
  }));
  return { version: 1, results, refused: refusalsOf(comparison) };
}
