/** The ways in to the import dialog. */
import type { ListKind } from '../../src-shared/import/list-reading.ts';
import { pickImportFile } from '../../src-shared/ipc/import-channels.ts';
import { takeOpenedFile, type NamedFile } from '../../src-shared/ipc/shell-channels.ts';
import { LIMITS } from '../../src-shared/base/limits.ts';
import { t } from '../../src-shared/language/translate.ts';
import { isSawFile } from '../../src-shared/saw-files/saw-file.ts';
import { attempt, toastError } from '../components/toasts.svelte.ts';
import { call } from './bridge.ts';
import { navigation } from './navigation.svelte.ts';

export interface ImportStart {
  file: NamedFile;
  kind: ListKind;
  /** The open order, which may take the parts. */
  order?: { id: number; name: string; materialId?: number };
  /** Pasted text goes into the open order, and its sizes mean what they mean in the grid. */
  pasted?: boolean;
}

interface Destination {
  /** The open order, where it is to take the parts. */
  orderId?: number;
}

let start: ImportStart | undefined = $state.raw();

export const openImport = (): ImportStart | undefined => start;

/** A saw file has a dialog of its own: it has no columns to settle, and may bring a plan. */
let sawFile: NamedFile | undefined = $state.raw();

export const openSawFile = (): NamedFile | undefined => sawFile;

export function closeImport(): void {
  start = sawFile = undefined;
}

function begin(file: NamedFile | undefined, { orderId }: Destination, pasted = false): void {
  if (!file) return;
  closeImport();
  if (isSawFile(file.name, new TextDecoder().decode(file.bytes.subarray(0, 4096)))) {
    sawFile = file;
    return;
  }
  const open = navigation.editor?.order;
  const takesParts = open && open.id === orderId && !open.cutAt && !open.members;
  const order = takesParts
    ? { id: open.id, name: open.name, materialId: open.parts.findLast((part) => part.materialId)?.materialId }
    : undefined;
  start = { file, kind: navigation.screen === 'stock' ? 'stock' : 'parts', order, pasted };
}

export async function importFile(destination: Destination = {}): Promise<void> {
  begin(await attempt(() => call(pickImportFile)), destination);
}

/** The file that the system asked the app to open. */
export async function importOpenedFile(): Promise<void> {
  begin(await attempt(() => call(takeOpenedFile)), {});
}

export async function importDropped(file: File, destination: Destination = {}): Promise<void> {
  if (file.size > LIMITS.fileBytes)
    return toastError(
      t('Cannot read {file}: it is larger than {megabytes} MB.', {
        file: file.name,
        megabytes: LIMITS.fileBytes / 2 ** 20,
      }),
    );
  const content = await file
    .arrayBuffer()
    .catch(() => toastError(t('Cannot read {file}. Drop a file, not a folder.', { file: file.name })));
  if (content) begin({ name: file.name, bytes: new Uint8Array(content) }, destination);
}

export function importPasted(text: string, orderId: number): void {
  begin({ name: t('Pasted rows'), bytes: new TextEncoder().encode(text) }, { orderId }, true);
}
