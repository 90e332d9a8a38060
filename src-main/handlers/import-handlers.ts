import * as channels from '../../src-shared/ipc/import-channels.ts';
import { t, tc } from '../../src-shared/language/translate.ts';
import { pickFile, saveFileAs } from '../app/dialogs.ts';
import { handle, type Handler } from '../app/handler.ts';
import { runTask } from '../solver-process/run-task.ts';
import { jobOfOrder } from '../store/order-job.ts';
import { planToIssue } from '../store/paper.ts';

const IMPORTABLE = ['csv', 'tsv', 'txt', 'xlsx', 'xlsm', 'xls', 'ods', 'kerfline', 'json', 'ptx'];

function fileFor(
  what: channels.TableExport,
  order: string,
): { name: string; extension: 'xlsx' | 'csv' | 'kerfline'; description: string } {
  if (what === 'job') return { name: order, extension: 'kerfline', description: t('Kerfline job') };
  const name = what.startsWith('plan')
    ? tc('file name', '{order} plan', { order })
    : tc('file name', '{order} parts', { order });
  return what.endsWith('csv')
    ? { name, extension: 'csv', description: t('CSV file') }
    : { name, extension: 'xlsx', description: t('Excel workbook') };
}

export const handlers: Handler[] = [
  handle(channels.pickImportFile, (_, { window }) =>
    pickFile(window, { description: t('Lists, job files and saw files'), extensions: IMPORTABLE }),
  ),

  // In a process of its own, since a file from anywhere may take seconds and much memory to read.
  handle(channels.previewImport, (request) => runTask('import', request)),

  handle(channels.exportTable, ({ orderId, what }, { db, window }) => {
    const { job, plan } = what.startsWith('plan')
      ? planToIssue(db, orderId)
      : { job: jobOfOrder(db, orderId), plan: undefined };
    const file = fileFor(what, job.name);
    return saveFileAs(window, file, () => runTask('table', { job, plan, extension: file.extension }));
  }),
];
