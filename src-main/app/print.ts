import { BrowserWindow } from 'electron';
import { tc } from '../../src-shared/language/translate.ts';
import { serveDocument } from './pages.ts';
import { SAFE_PREFERENCES } from './window.ts';

/** Shows the PDF in Chromium's viewer and opens the system's print dialog over it. The viewer's button prints again. */
export async function printPdf(parent: BrowserWindow, pdf: Uint8Array): Promise<void> {
  const { url, release } = serveDocument(pdf);
  const { width, height } = parent.getBounds();
  const preview = new BrowserWindow({
    parent,
    width: Math.min(width, 1100),
    height,
    title: tc('title of a window', 'Print'),
    webPreferences: { ...SAFE_PREFERENCES, plugins: true },
  });
  preview.removeMenu();
  preview.on('page-title-updated', (event) => event.preventDefault()).on('closed', release);
  await preview.loadURL(url);
  // The page's own print() is handed to the viewer, which waits until it has read the document.
  await preview.webContents.executeJavaScript('void setTimeout(print)', true);
}
