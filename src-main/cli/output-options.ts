/** The flags that write files. */
import { InvalidArgumentError, type Command } from 'commander';
import type { Language } from '../../src-shared/language/language.ts';
import { PAPERS } from '../../src-shared/order/settings.ts';
import { LABEL_LAYOUT_IDS, type LabelLayoutId } from '../../src-shared/sawing/label-layouts.ts';
import { choiceOption } from './choice-option.ts';
import { paperLanguage } from './paper-language.ts';
import { addRouterOptions, type RouterOptions } from './router-options.ts';

const JOB_OUTPUTS = ['parts', 'saveJob'] as const;
const PLAN_OUTPUTS = ['pdf', 'labels', 'csv', 'xlsx', 'svg', 'dxf', 'savePlan', 'ptx', 'gcode'] as const;

export type Output = (typeof JOB_OUTPUTS)[number] | (typeof PLAN_OUTPUTS)[number];

export interface OutputOptions extends Partial<Record<Output, string>>, RouterOptions {
  paper?: (typeof PAPERS)[number];
  labelLayout?: LabelLayoutId;
  language?: Language;
}

export const wantedOutputs = (options: OutputOptions): Output[] =>
  [...JOB_OUTPUTS, ...PLAN_OUTPUTS].filter((output) => options[output] !== undefined);

export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`;

function tablePath(path: string): string {
  if (/\.(csv|xlsx)$/i.test(path)) return path;
  throw new InvalidArgumentError('It must end in .csv or .xlsx.');
}

export const addJobOutputOptions = (command: Command): Command =>
  command
    .optionsGroup('Files to write:')
    .option('--parts <file>', 'the part list, as .csv or .xlsx', tablePath)
    .option('--save-job <file>', 'the job file, which the app opens');

const addPlanOutputOptions = (command: Command): Command =>
  addJobOutputOptions(command)
    .option('--save-plan <file>', 'the plan file')
    .option('--pdf <file>', 'the plan, for the saw')
    .addOption(choiceOption('--paper <size>', 'of the PDF (default: A4)', PAPERS))
    .option('--labels <file>', 'a PDF with a label for each piece and offcut')
    .addOption(choiceOption('--label-layout <name>', 'the label sheet or printer', LABEL_LAYOUT_IDS))
    .option('--language <code>', 'of the PDF and the labels, such as de or de-CH (default: en)', paperLanguage)
    .option('--csv <file>', 'where each part lies')
    .option('--xlsx <file>', 'a workbook: summary, layout, cuts and parts')
    .option('--svg <folder>', 'a drawing of each pattern')
    .option('--dxf <folder>', 'a CAD file of each pattern')
    .option('--ptx <file>', 'the plan, for a beam saw')
    .option('--gcode <folder>', 'a router program for each pattern; it needs --tool');

export const addOutputOptions = (command: Command): Command => addRouterOptions(addPlanOutputOptions(command));
