import type { Command } from 'commander';
import { areaText, piecesOf } from '../../src-shared/import/list-totals.ts';
import { writeJob } from '../../src-shared/job/job-file.ts';
import type { Job, Part } from '../../src-shared/job/job.ts';
import { sizeText } from '../../src-shared/summary/display.ts';
import { counted } from './counted.ts';
import { addInputOptions, type InputOptions } from './input-options.ts';
import { loadInput } from './load-job.ts';
import { addJobOutputOptions, type OutputOptions } from './output-options.ts';
import { examples, print } from './terminal.ts';

interface ImportOptions extends InputOptions, OutputOptions {
  json?: boolean;
}

function jobReport({ name, unit, materials }: Job): string[] {
  const totals = (parts: Part[]): string => `${counted(piecesOf(parts), 'piece')}, ${areaText(parts, unit)}`;
  const line = (part: Part): string =>
    `${String(part.quantity).padStart(6)} × ${sizeText(part, { unit }).padEnd(18)} ${part.label ?? ''}${part.rotate ? '' : ' (grain)'}`.trimEnd();
  return [
    `${name}: ${totals(materials.flatMap(({ parts }) => parts))}, ${counted(materials.length, 'material')}, sizes in ${unit}`,
    ...materials.flatMap((material) => [
      '',
      `${material.name}: ${totals(material.parts)}`,
      ...material.parts.map(line),
    ]),
  ];
}

async function importList(path: string, options: ImportOptions): Promise<void> {
  const { refuseOverwriting, writeOutputs } = await import('./write-outputs.ts');
  await refuseOverwriting([path, options.stock], options);
  const { job, plan } = await loadInput(path, options, { needsStock: false });
  if (options.json) console.log(JSON.stringify(writeJob(job), undefined, 2));
  else print(jobReport(job));
  if (plan && !options.json) print((await import('./saw-file-report.ts')).broughtPlanLines(job, plan));
  await writeOutputs(job, undefined, options);
}

export function registerImportCommand(program: Command): void {
  const command = program
    .command('import')
    .description('read a part list or a saw file, and show it or turn it into a job')
    .argument('<list>', 'a CSV, TSV, XLSX, XLS or ODS part list, or a PTX saw file; "-" reads standard input')
    .option('--json', 'print the job file, and nothing else');
  addJobOutputOptions(addInputOptions(command))
    .addHelpText(
      'after',
      examples(
        'import kitchen.xlsx',
        'import closet.csv --unit in --json',
        'import kitchen.csv --stock rack.csv --kerf 3.2 --save-job kitchen.kerfline',
      ),
    )
    .action(importList);
}
