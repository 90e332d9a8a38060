/** A router program for each pattern. docs/machine-files.md says what is in one. */
import type { Job } from '../../../src-shared/job/job.ts';
import { ENGLISH, inLanguage } from '../../../src-shared/language/language.ts';
import type { Revision } from '../../../src-shared/order/saved-plan.ts';
import type { Plan } from '../../../src-shared/plan/plan.ts';
import { routerWork, type RouterWork } from '../../../src-shared/routing/router-work.ts';
import type { RouterSettings } from '../../../src-shared/routing/router.ts';
import { editionOf } from '../edition.ts';
import { patternFileName, type TextFile } from '../pattern-files.ts';
import { plainAscii } from '../plain-ascii.ts';
import { DIALECTS } from './dialects.ts';
import { programOf } from './program.ts';

export interface ProgramRequest {
  /** The names of the materials that this router cuts. */
  materials: readonly string[];
  router: RouterSettings;
  revision?: Revision;
}

function programFiles(job: Job, plan: Plan, { router, patterns }: RouterWork, revision?: Revision): TextFile[] {
  const edition = editionOf(job, plan, revision);
  const of = plan.materials.reduce((sum, result) => sum + result.patterns.length, 0);
  const { extension } = DIALECTS[router.dialect];
  return patterns.map((marked): TextFile => {
    const { place, material, sheets } = marked;
    const name = patternFileName({ place, of, material: plainAscii(material.name), count: sheets.length, extension });
    return { name, text: programOf(job, marked, router, edition) };
  });
}

/** The files are the same in any language. Refusals and warnings are for the user. */
export function gcodeFiles(job: Job, plan: Plan, request: ProgramRequest): { files: TextFile[]; warnings: string[] } {
  const work = routerWork(job, plan, request.materials, request.router);
  return { files: inLanguage(ENGLISH, () => programFiles(job, plan, work, request.revision)), warnings: work.warnings };
}
