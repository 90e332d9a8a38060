/** Saving and printing an order's plan. `ExportProgress.svelte` shows how far it has got. */
import { saveSawFile } from '../../src-shared/ipc/machine-file-channels.ts';
import { issuePdf, saveDrawings, type Issued, type LabelChoice } from '../../src-shared/ipc/paper-channels.ts';
import { t } from '../../src-shared/language/translate.ts';
import { attempt, toast, toastError } from '../components/toasts.svelte.ts';
import { call } from '../state/bridge.ts';

interface Running {
  ofLabels: boolean;
  /** From 0 to 1. */
  share: number;
  stop: () => void;
}

let running: Running | undefined = $state.raw();
let busy = false;
let done = $state(0);

/** Rises with each PDF or machine file, which may be a new revision. */
export const exportsDone = (): number => done;

export const runningExport = (): Running | undefined => running;

function announce(issued: Issued | undefined): void {
  if (issued?.saved) toast(t('Saved {file}', { file: issued.saved }));
  for (const warning of issued?.warnings ?? []) toastError(warning);
}

/** The plan's PDF, or with `labels` its labels. */
export async function exportPdf(orderId: number, to: 'file' | 'printer', labels?: LabelChoice): Promise<void> {
  if (busy) return;
  busy = true;
  const stopper = new AbortController();
  const ofLabels = labels !== undefined;
  const onProgress = (share: number): void => void (running = { ofLabels, share, stop: () => stopper.abort() });
  try {
    announce(await call(issuePdf, { orderId, to, labels }, { onProgress, signal: stopper.signal }));
  } catch (error) {
    if (!stopper.signal.aborted) toastError(error);
  } finally {
    [running, busy] = [undefined, false];
    done++;
  }
}

export async function exportDrawings(orderId: number, format: 'svg' | 'dxf'): Promise<void> {
  announce(await attempt(() => call(saveDrawings, { orderId, format })));
}

export function machineFileSaved(issued: Issued | undefined): void {
  announce(issued);
  done++;
}

export async function exportSawFile(orderId: number): Promise<void> {
  machineFileSaved(await attempt(() => call(saveSawFile, orderId)));
}
