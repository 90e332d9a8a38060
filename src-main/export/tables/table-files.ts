/** The files that carry an order or its plan to other programs and other PCs. */
import { writeJob } from '../../../src-shared/job/job-file.ts';
import type { Job } from '../../../src-shared/job/job.ts';
import type { Plan } from '../../../src-shared/plan/plan.ts';
import type { FileContent } from '../../files/write-file.ts';
import { partTable } from './part-table.ts';
import { cutTable, layoutTable, summaryTable } from './plan-tables.ts';
import { writeCsv } from './write-csv.ts';
import { writeXlsx } from './write-xlsx.ts';

export type TableFormat = 'csv' | 'xlsx';

export const partListFile = async (job: Job, format: TableFormat): Promise<FileContent> =>
  format === 'csv' ? writeCsv(partTable(job)) : writeXlsx([partTable(job)]);

export async function planTableFile(job: Job, plan: Plan, format: TableFormat): Promise<FileContent> {
  if (format === 'csv') return writeCsv(layoutTable(job, plan));
  const cuts = [cutTable(job, plan)].filter(({ rows }) => rows.length > 1);
  return writeXlsx([summaryTable(job, plan), layoutTable(job, plan), ...cuts, partTable(job)]);
}

export const jobFile = (job: Job): string => `${JSON.stringify(writeJob(job), undefined, 2)}\n`;
