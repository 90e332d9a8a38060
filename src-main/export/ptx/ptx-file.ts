/**
 * A plan as a PTX (Pattern Exchange) file for a beam saw. It is the plainest form of the format: the saw takes the
 * trims from the material, and waste after the last piece falls off. docs/machine-files.md has the details.
 */
import { InputError } from '../../../src-shared/base/input-error.ts';
import type { Job } from '../../../src-shared/job/job.ts';
import { ENGLISH, inLanguage } from '../../../src-shared/language/language.ts';
import { t } from '../../../src-shared/language/translate.ts';
import type { Revision } from '../../../src-shared/order/saved-plan.ts';
import type { Plan } from '../../../src-shared/plan/plan.ts';
import { sheetsToCut } from '../../../src-shared/routing/sheets-to-cut.ts';
import { editionOf } from '../edition.ts';
import { gridFor } from './grid.ts';
import { addMaterial, TABLES, type PtxDraft } from './material-records.ts';
import { codeMaker, LONGEST, record, text } from './records.ts';
import { isOffGrid, isSawn, notSawnWarning, refuseTooMany, refuseUnsawable } from './refusals.ts';

const VERSION = '1.14';
/** Three stages and a trimming cut. */
const USUAL_PHASES = 4;

function headLines(job: Job, edition: string): string[] {
  const name = text(job.name, LONGEST.code) || 'Order';
  const due = /^(\d{4})-(\d\d)-(\d\d)$/
    .exec(job.due ?? '')
    ?.slice(1)
    .reverse()
    .join('/');
  const [description, customer] = [job.name, job.customer].map((words) => text(words, LONGEST.comment));
  return [
    record('HEADER', VERSION, text(name, LONGEST.title), job.unit === 'in' ? 1 : 0, 0, 1),
    record('JOBS', 1, name, description, undefined, due, customer, 1),
    record('NOTES', 1, 1, `Kerfline ${edition.replace(',', '')}`),
  ];
}

/** The warnings say what the file leaves out, and what to check at the saw. The file is the same in any language. */
export function ptxFile(job: Job, plan: Plan, revision?: Revision): { text: string; warnings: string[] } {
  refuseUnsawable(job);
  const { patterns, notes } = sheetsToCut(job, plan, isSawn);
  if (patterns.length === 0) throw new InputError(t('No saw file: the plan has no sheet left to cut.'));
  const grid = gridFor(job.unit);
  const tables = { PARTS_REQ: [], PARTS_INF: [], BOARDS: [], MATERIALS: [], OFFCUTS: [], PATTERNS: [] };
  const draft: PtxDraft = { grid, tables, orderName: job.name, materialCode: codeMaker(), boardCode: codeMaker() };
  const warnings = [...notes];

  for (const material of job.materials) {
    if (!isSawn(material) && material.parts.length > 0) warnings.push(notSawnWarning(material));
    const own = patterns.filter((marked) => marked.material === material);
    const phases = own.length > 0 ? addMaterial(draft, own) : 0;
    if (phases > USUAL_PHASES && material.stages === undefined) {
      warnings.push(
        t(
          '“{material}” is cut in {phases, plural, one {# phase} other {# phases}}. If the saw takes fewer, limit the stages to one less than it takes, and plan again.',
          { material: material.name, phases },
        ),
      );
    }
  }
  refuseTooMany('parts', tables.PARTS_REQ.length, 9_999);
  refuseTooMany('patterns', tables.PATTERNS.length, 5_000);
  refuseTooMany('offcuts', tables.OFFCUTS.length, 7_500);
  const isRounded = patterns.some(
    ({ material, pieces }) => material.kerf % grid.step !== 0 || pieces.some(({ part }) => isOffGrid(part, grid)),
  );
  if (isRounded)
    warnings.push(t('PTX holds three decimals of an inch, so finer sizes are rounded down: 3/16 is 0.187.'));

  const edition = inLanguage(ENGLISH, () => editionOf(job, plan, revision));
  const lines = [...headLines(job, edition), ...TABLES.flatMap((table) => draft.tables[table])];
  return { text: `${lines.join('\r\n')}\r\n`, warnings };
}
