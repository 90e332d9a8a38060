import { InputError } from '../../../src-shared/base/input-error.ts';
import type { LabelChoice } from '../../../src-shared/ipc/paper-channels.ts';
import { inLanguage } from '../../../src-shared/language/language.ts';
import { t } from '../../../src-shared/language/translate.ts';
import { displayOf } from '../../../src-shared/order/display-of.ts';
import type { Revision } from '../../../src-shared/order/saved-plan.ts';
import type { Settings } from '../../../src-shared/order/settings.ts';
import { stockFaultInWords } from '../../../src-shared/order/stock-use.ts';
import type { Reporting } from '../../export/pdf/pen.ts';
import { planPdf } from '../../export/pdf/plan-pdf.ts';
import type { PlanToIssue } from '../../store/paper.ts';
import type { TaskContext } from '../task.ts';

interface PdfRequest extends PlanToIssue {
  revision: Revision;
  shop: Settings;
  labels?: LabelChoice;
}

export default async function pdfTask(
  { job, plan, shortages, revision, shop, labels }: PdfRequest,
  { signal, progress, paperLanguage: language }: TaskContext<number>,
): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  const cautions = inLanguage(language, () => shortages.map((fault) => stockFaultInWords(fault, job.unit)));
  const settings = {
    ...displayOf(shop, job.unit),
    paper: shop.paper,
    company: shop.company,
    cautions,
    revision,
    language,
  };
  const warnings: string[] = [];
  const reporting: Reporting = {
    onProgress: (done, total) => {
      if (signal.aborted) throw new InputError(t('Stopped. Nothing was saved or printed.'));
      progress(done / total);
    },
    onWarning: (text) => warnings.push(text),
  };
  if (!labels) return { bytes: await planPdf(job, plan, { ...settings, ...reporting }), warnings };
  const { labelsPdf } = await import('../../export/labels/labels-pdf.ts');
  return { bytes: await labelsPdf(job, plan, { ...settings, ...labels, ...reporting }), warnings };
}
