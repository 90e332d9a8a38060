import { exportTable, TABLE_EXPORTS, type TableExport } from '../../src-shared/ipc/import-channels.ts';
import { t } from '../../src-shared/language/translate.ts';
import type { MenuItem } from '../components/choices.ts';
import { attempt, toast } from '../components/toasts.svelte.ts';
import { call } from '../state/bridge.ts';
import { navigation } from '../state/navigation.svelte.ts';

const names = (): Record<TableExport, { label: string; hint: string; needsPlan?: boolean }> => ({
  'plan-xlsx': { label: t('Plan for Excel'), hint: 'XLSX', needsPlan: true },
  'plan-csv': { label: t('Plan as a table'), hint: 'CSV', needsPlan: true },
  'parts-xlsx': { label: t('Part list for Excel'), hint: 'XLSX' },
  'parts-csv': { label: t('Part list as a table'), hint: 'CSV' },
  job: { label: t('Job file for another PC'), hint: 'KERFLINE' },
});

async function save(orderId: number, what: TableExport): Promise<void> {
  await navigation.editor?.stored();
  const saved = await attempt(() => call(exportTable, { orderId, what }));
  if (saved) toast(t('Saved {file}', { file: saved }));
}

export const tableExportItems = (orderId: number, { hasPlan }: { hasPlan: boolean }): MenuItem[] =>
  TABLE_EXPORTS.map((what) => ({
    ...names()[what],
    disabled: names()[what].needsPlan && !hasPlan,
    onselect: (): void => void save(orderId, what),
  }));
