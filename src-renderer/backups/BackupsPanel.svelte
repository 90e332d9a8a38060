<script lang="ts">
  import { onMount } from 'svelte';
  import {
    backUpNow,
    listBackups,
    restoreBackup,
    restoreFromFile,
    saveBackupAs,
    showDataFolder,
    type Backup,
    type BackupKind,
  } from '../../src-shared/ipc/backup-channels.ts';
  import { momentText } from '../../src-shared/language/dates.ts';
  import { fixedText } from '../../src-shared/language/numbers.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import { attempt, toast } from '../components/toasts.svelte.ts';
  import { call } from '../state/bridge.ts';
  import { noteRestore } from './restore-note.ts';

  const SHOWN_AT_FIRST = 5;
  const KIND_NAMES: Record<BackupKind, () => string> = {
    automatic: () => tc('kind of backup', 'Automatic'),
    manual: () => t('Made by you'),
    'before-upgrade': () => t('Before an upgrade'),
    'before-restore': () => t('Before a restore'),
  };

  let backups: Backup[] = $state.raw([]);
  let showsAll = $state(false);
  let isBusy = $state(false);
  let isConfirming = $state(false);
  /** None when restoring from a file. */
  let chosen: Backup | undefined = $state.raw();

  function when({ madeAt }: Backup): string {
    return momentText(madeAt);
  }

  function size({ bytes }: Backup): string {
    return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${fixedText(bytes / 1e6, 1)} MB`;
  }

  async function refresh(): Promise<void> {
    backups = (await attempt(() => call(listBackups))) ?? [];
  }

  async function work(action: () => Promise<void>): Promise<void> {
    isBusy = true;
    await attempt(action);
    await refresh();
    isBusy = false;
  }

  async function backUp(): Promise<void> {
    await call(backUpNow);
    toast(t('Backup made.'));
  }

  async function saveCopy(): Promise<void> {
    const name = await call(saveBackupAs);
    if (name) toast(t('Saved {file}', { file: name }));
  }

  function askToRestore(backup?: Backup): void {
    chosen = backup;
    isConfirming = true;
  }

  async function restore(): Promise<void> {
    isConfirming = false;
    noteRestore(true);
    const isRestored = await attempt(() => (chosen ? call(restoreBackup, chosen.name) : call(restoreFromFile)));
    if (!isRestored) noteRestore(false);
  }

  onMount(refresh);
</script>

<div class="backups">
  <p class="muted">
    {t(
      'Kerfline backs up your orders, stock and settings every hour that you work. Those backups stay on this PC, so save a copy to a USB stick now and then.',
    )}
  </p>
  <div class="actions">
    <Button disabled={isBusy} onclick={() => work(backUp)}>{t('Back up now')}</Button>
    <Button disabled={isBusy} onclick={() => work(saveCopy)}>{t('Save a copy…')}</Button>
    <Button disabled={isBusy} onclick={() => askToRestore()}>{t('Restore from a file…')}</Button>
    <Button variant="ghost" onclick={() => attempt(() => call(showDataFolder))}>{t('Show data folder')}</Button>
  </div>
  {#if backups.length > 0}
    <table class="data-table" aria-label={t('Backups')}>
      <thead>
        <tr>
          <th>{tc('when a backup was made', 'Made')}</th>
          <th>{t('Kind')}</th>
          <th class="number">{tc('of a file', 'Size')}</th>
          <th><span class="visually-hidden">{t('Action')}</span></th>
        </tr>
      </thead>
      <tbody>
        {#each showsAll ? backups : backups.slice(0, SHOWN_AT_FIRST) as backup (backup.name)}
          <tr>
            <td>{when(backup)}</td>
            <td>{KIND_NAMES[backup.kind]()}</td>
            <td class="number">{size(backup)}</td>
            <td class="number">
              <Button small variant="ghost" disabled={isBusy} onclick={() => askToRestore(backup)}>
                {t('Restore…')}
              </Button>
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if !showsAll && backups.length > SHOWN_AT_FIRST}
      <div>
        <Button small variant="ghost" onclick={() => (showsAll = true)}>
          {t('Show all {count}', { count: backups.length })}
        </Button>
      </div>
    {/if}
  {/if}
</div>

<Dialog
  bind:open={isConfirming}
  title={chosen ? t('Restore the backup of {date}?', { date: when(chosen) }) : t('Restore from a file?')}
>
  <p>
    {t(
      'All orders, stock and settings go back to how they were in that backup. What you have now is backed up first, so you can return to it.',
    )}
  </p>
  {#snippet footer()}
    <Button onclick={() => (isConfirming = false)}>{t('Cancel')}</Button>
    <Button variant="primary" onclick={() => work(restore)}>{chosen ? t('Restore') : t('Choose the file…')}</Button>
  {/snippet}
</Dialog>

<style>
  .backups {
    display: grid;
    gap: var(--space-3);
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }
</style>
