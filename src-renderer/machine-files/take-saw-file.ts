import { t } from '../../src-shared/language/translate.ts';
import { workLeft } from '../../src-shared/order/order-to-job.ts';
import { movePlan } from '../../src-shared/saw-files/move-plan.ts';
import { sawFileIntake } from '../../src-shared/saw-files/saw-file-intake.ts';
import type { SawFile } from '../../src-shared/saw-files/saw-file.ts';
import { attempt } from '../components/toasts.svelte.ts';
import { shop } from '../state/shop.svelte.ts';
import { takeIntake } from '../state/take-job.ts';
import { keepBroughtPlan } from './brought-plan.ts';

/** Stores the order and opens it. The file's plan becomes its first, if it holds on the shop's materials. */
export async function takeSawFile(read: SawFile, fileName: string, materialIds: (number | undefined)[]): Promise<void> {
  const editor = await takeIntake(sawFileIntake(read, shop.materials, materialIds));
  const brought = read.plan;
  if (!editor || !brought) return;
  // The order is stored by now, so a plan that fails must not leave the dialog open to store it again.
  await attempt(async () => {
    const { job } = workLeft(editor.order, shop.materials, []);
    const { plan, fault } = movePlan(read.job, brought, job);
    if (!plan) {
      const outcome = t("The order is imported without the file's plan, which does not suit your stock or machine.");
      throw new Error(`${outcome} ${fault}.`);
    }
    await keepBroughtPlan(editor.order.id, { fileName, job, plan });
    await editor.planner.adopt(job, plan);
  });
}
