import { t } from '../../src-shared/language/translate.ts';

/** Leaves room for an extension and a counter within the 255 bytes that file systems allow. */
const MOST_BYTES = 160;

/** Any text as one visible file name that Windows, macOS and Linux all accept. */
export function safeFileName(text: string): string {
  const cleaned = text
    // Invisible marks include those that reverse the text and so disguise an extension.
    .replace(/[\p{Cf}\p{Cs}]/gu, '')
    .replace(/[\p{Cc}<>:"/\\|?*\s]+/gu, ' ')
    .replace(/^[. -]+/, '');
  const { read } = new TextEncoder().encodeInto(cleaned, new Uint8Array(MOST_BYTES));
  const name = cleaned.slice(0, read).replace(/[. ]+$/, '');
  if (name === '') return t('Untitled');
  return /^(con|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)/i.test(name) ? `_${name}` : name;
}
