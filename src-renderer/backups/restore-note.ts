/** A restore reloads the page, and this note is all that outlasts that. */
import { t } from '../../src-shared/language/translate.ts';
import { toast } from '../components/toasts.svelte.ts';

const RESTORING = 'restoring-backup';

export function noteRestore(isUnderWay: boolean): void {
  if (isUnderWay) sessionStorage.setItem(RESTORING, 'yes');
  else sessionStorage.removeItem(RESTORING);
}

/** For the start of the page, once its language is known. */
export function tellOfRestore(): void {
  if (sessionStorage.getItem(RESTORING)) toast(t('The backup is restored.'));
  noteRestore(false);
}
