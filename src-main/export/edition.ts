import type { Job } from '../../src-shared/job/job.ts';
import { tc } from '../../src-shared/language/translate.ts';
import type { Revision } from '../../src-shared/order/saved-plan.ts';
import type { Plan } from '../../src-shared/plan/plan.ts';
import { fingerprintOf } from '../files/fingerprint.ts';
import { paperDate } from './paper-date.ts';

const CODE_LENGTH = 4;

/**
 * "Rev. 2, 2026-03-01": what tells this paper from that of another plan of the order. Without a shop to count the
 * revisions, a code that follows from the plan stands for the number.
 */
export function editionOf(job: Job, plan: Plan, revision?: Revision): string {
  const name = revision?.number ?? fingerprintOf(job, plan).slice(0, CODE_LENGTH).toUpperCase();
  const date = paperDate(new Date(revision?.issuedAt ?? Date.now()));
  return tc('revision, on each page and label', 'Rev. {name}, {date}', { name, date });
}
