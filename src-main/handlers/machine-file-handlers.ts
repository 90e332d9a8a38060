import { readSawFile, saveRouterPrograms, saveSawFile } from '../../src-shared/ipc/machine-file-channels.ts';
import { t, tc } from '../../src-shared/language/translate.ts';
import { routerWork } from '../../src-shared/routing/router-work.ts';
import { saveFileAs, saveFilesInFolder } from '../app/dialogs.ts';
import { handle, type Handler } from '../app/handler.ts';
import { runTask } from '../solver-process/run-task.ts';
import { issueRevision, planToIssue } from '../store/paper.ts';

// A refusal comes before the user is asked where to save, and a revision goes out only once that is answered.
export const handlers: Handler[] = [
  handle(readSawFile, (file) => runTask('readPtx', file)),

  handle(saveSawFile, async (orderId, { db, window }) => {
    const { job, plan, cautions } = planToIssue(db, orderId);
    const { warnings } = await runTask('ptx', { job, plan });
    const file = { name: job.name, extension: 'ptx', description: t('Saw file (PTX)') };
    const saved = await saveFileAs(window, file, async () => {
      return (await runTask('ptx', { job, plan, revision: issueRevision(db, orderId) })).text;
    });
    return { saved, warnings: saved ? [...cautions, ...warnings] : [] };
  }),

  handle(saveRouterPrograms, async ({ orderId, materials, router }, { db, window }) => {
    const { job, plan, cautions } = planToIssue(db, orderId);
    // Its warnings are on screen already, beside the toolpath.
    routerWork(job, plan, materials, router);
    const saved = await saveFilesInFolder(window, tc('file name', '{order} G-code', { order: job.name }), () =>
      runTask('gcode', { job, plan, materials, router, revision: issueRevision(db, orderId) }),
    );
    return { saved, warnings: saved ? cautions : [] };
  }),
];
