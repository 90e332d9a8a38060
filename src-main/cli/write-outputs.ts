import { access, readdir, realpath } from 'node:fs/promises';
import { dirname, extname, join, resolve } from 'node:path';
import { InputError } from '../../src-shared/base/input-error.ts';
import type { Job } from '../../src-shared/job/job.ts';
import { writePlan } from '../../src-shared/plan/plan-file.ts';
import type { Plan } from '../../src-shared/plan/plan.ts';
import { explainFileError } from '../files/file-trouble.ts';
import { ensureWritableFolder, writeFileSafely, type FileContent } from '../files/write-file.ts';
import { flagOf, wantedOutputs, type Output, type OutputOptions } from './output-options.ts';
import { tell } from './terminal.ts';

type Content = FileContent | { name: string; text: string }[];

const tableFiles = (): Promise<typeof import('../export/tables/table-files.ts')> =>
  import('../export/tables/table-files.ts');

const machineFiles = (): Promise<typeof import('./machine-files.ts')> => import('./machine-files.ts');

/** Each maker loads only when it is asked for. */
async function make(output: Output, job: Job, plan: Plan | undefined, options: OutputOptions): Promise<Content> {
  if (output === 'saveJob') return (await tableFiles()).jobFile(job);
  if (output === 'parts')
    return (await tableFiles()).partListFile(job, /\.csv$/i.test(options.parts ?? '') ? 'csv' : 'xlsx');
  if (!plan) throw new InputError(`${flagOf(output)} needs a plan.`);
  switch (output) {
    case 'savePlan':
      return `${JSON.stringify(writePlan(plan))}\n`;
    case 'pdf':
      return (await import('../export/pdf/plan-pdf.ts')).planPdf(job, plan, {
        paper: options.paper,
        language: options.language,
        onWarning: tell,
      });
    case 'labels':
      return (await import('../export/labels/labels-pdf.ts')).labelsPdf(job, plan, {
        layout: options.labelLayout,
        language: options.language,
        onWarning: tell,
      });
    case 'svg':
      return (await import('../export/svg/svg-files.ts')).svgFiles(job, plan);
    case 'dxf':
      return (await import('../export/dxf/dxf-files.ts')).dxfFiles(job, plan);
    case 'ptx':
      return (await machineFiles()).sawFile(job, plan, options);
    case 'gcode':
      return (await machineFiles()).routerPrograms(job, plan, options);
    default:
      return (await tableFiles()).planTableFile(job, plan, output);
  }
}

async function writeFolder(folder: string, output: Output, files: { name: string; text: string }[]): Promise<void> {
  ensureWritableFolder(folder);
  for (const { name, text } of files) await writeFileSafely(join(folder, name), text);
  const written = new Set(files.map(({ name }) => name));
  const extensions = output === 'gcode' ? ['.ngc', '.nc'] : [`.${output}`];
  const others = (await readdir(folder)).filter((name) => extensions.includes(extname(name)) && !written.has(name));
  if (others.length > 0) tell(`${folder} also holds files that are not of this plan, such as ${others[0]}.`);
}

/** Run before the work, so that a slip of the hand costs neither the input nor the time. */
export async function refuseOverwriting(inputs: (string | undefined)[], options: OutputOptions): Promise<void> {
  const locate = (path: string): Promise<string> => realpath(path).catch(() => resolve(path));
  const taken = new Map<string, string>();
  for (const path of inputs) if (path !== undefined) taken.set(await locate(path), 'an input');
  for (const output of wantedOutputs(options)) {
    const path = options[output] ?? '';
    // With the name forgotten, the next flag would be taken for it.
    if (/^(-?$|--)/.test(path)) throw new InputError(`${flagOf(output)} needs the name of a file or folder.`);
    if (output === 'svg' || output === 'dxf' || output === 'gcode') continue;
    await access(dirname(path)).catch((error: unknown) => Promise.reject(explainFileError(error, 'save', path)));
    const place = await locate(path);
    if (taken.has(place))
      throw new InputError(`${flagOf(output)} would replace ${path}, which is ${taken.get(place)}.`);
    taken.set(place, `also given to ${flagOf(output)}`);
  }
}

/** Run before the search, so that what a machine file cannot hold costs no time. */
export async function refuseUnwritable(job: Job, options: OutputOptions): Promise<void> {
  if (options.ptx !== undefined || options.gcode !== undefined) (await machineFiles()).refuseUnfit(job, options);
}

export async function writeOutputs(job: Job, plan: Plan | undefined, options: OutputOptions): Promise<void> {
  // Without a plan, the outputs that need one come first, and stop the command before any file is written.
  for (const output of plan ? wantedOutputs(options) : wantedOutputs(options).reverse()) {
    const [path, content] = [options[output] ?? '', await make(output, job, plan, options)];
    await (Array.isArray(content) ? writeFolder(path, output, content) : writeFileSafely(path, content));
  }
}
