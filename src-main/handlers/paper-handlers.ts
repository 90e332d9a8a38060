import type { Rectangle } from 'electron';
import { InputError } from '../../src-shared/base/input-error.ts';
import { issuePdf, saveDrawings, setFullScreen } from '../../src-shared/ipc/paper-channels.ts';
import { t, tc } from '../../src-shared/language/translate.ts';
import { saveFileAs, saveFilesInFolder } from '../app/dialogs.ts';
import { handle, type Handler } from '../app/handler.ts';
import { printPdf } from '../app/print.ts';
import { runTask } from '../solver-process/run-task.ts';
import { issueRevision, planToIssue } from '../store/paper.ts';
import { readSettings } from '../store/settings.ts';

/** Absent when the saw view is closed, or the window filled the screen already. */
let boundsBeforeSawView: Rectangle | undefined;

export const handlers: Handler[] = [
  handle(issuePdf, async ({ orderId, to, labels }, { db, window, signal, progress }) => {
    const issued = planToIssue(db, orderId);
    const { name } = issued.job;
    const shop = readSettings(db);
    const warnings: string[] = [];
    const make = async (): Promise<Uint8Array> => {
      progress(0);
      const revision = issueRevision(db, orderId);
      const made = await runTask('pdf', { ...issued, revision, shop, labels }, { signal, onProgress: progress });
      warnings.push(...made.warnings);
      return made.bytes;
    };
    if (to === 'printer') {
      await printPdf(window, await make());
      return { warnings };
    }
    const file = {
      name: labels ? tc('file name', '{order} labels', { order: name }) : name,
      extension: 'pdf',
      description: 'PDF',
    };
    return { saved: await saveFileAs(window, file, make), warnings };
  }),

  handle(saveDrawings, async ({ orderId, format }, { db, window }) => {
    const { job, plan } = planToIssue(db, orderId);
    const files = await runTask('drawings', { job, plan, format });
    if (files.length === 0) throw new InputError(t('The plan places no parts, so there is nothing to draw.'));
    return {
      saved: await saveFilesInFolder(window, `${job.name} ${format.toUpperCase()}`, () => files),
      warnings: [],
    };
  }),

  handle(setFullScreen, (full, { window }) => {
    if (full && !window.isFullScreen()) {
      boundsBeforeSawView = window.getBounds();
      window.setFullScreen(true);
    } else if (!full && boundsBeforeSawView) {
      window.setFullScreen(false);
      // Without a window manager, as on a kiosk, nothing else gives the window its size back.
      if (process.platform === 'linux' && !window.isMaximized()) window.setBounds(boundsBeforeSawView);
      boundsBeforeSawView = undefined;
    }
  }),
];
