/** Tells the kinds of workbook apart, and loads only the reader that is needed. */
import { InputError } from '../../../src-shared/base/input-error.ts';
import { t } from '../../../src-shared/language/translate.ts';
import type { Grid } from '../cells/grid.ts';
import { damagedWorkbook, unpack } from './workbook.ts';

/** `markup` is a web page or Excel's XML, which many programs save under the name `.xls`. */
export type Workbook = { zip: Uint8Array } | { binary: Uint8Array } | { markup: string };

async function readAny(workbook: Workbook): Promise<Grid[]> {
  if (!('zip' in workbook)) {
    return (await import('./read-sheetjs.ts')).readWithSheetJs(
      'binary' in workbook ? workbook.binary : workbook.markup,
    );
  }
  const files = unpack(workbook.zip);
  if ('xl/workbook.xml' in files) return (await import('./read-xlsx.ts')).readXlsx(files);
  if ('META-INF/manifest.xml' in files) return (await import('./read-ods.ts')).readOds(files);
  throw new InputError(t('This is not a workbook that can be read. Save the list as .xlsx, .ods or .csv.'));
}

export async function readWorkbook(workbook: Workbook): Promise<Grid[]> {
  try {
    return await readAny(workbook);
  } catch (error) {
    throw error instanceof InputError ? error : damagedWorkbook(error);
  }
}
