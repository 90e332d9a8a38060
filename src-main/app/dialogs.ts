// Every path comes from the user through one of these dialogs, never from the page.
import { app, dialog, type BrowserWindow } from 'electron';
import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import type { NamedFile } from '../../src-shared/ipc/shell-channels.ts';
import { t } from '../../src-shared/language/translate.ts';
import { safeFileName } from '../files/file-name.ts';
import { readNamedFile } from '../files/read-file.ts';
import { writeFileSafely, writeNewFolder, type FileContent } from '../files/write-file.ts';
import { documentsFolder } from './system-folders.ts';

interface FileToSave {
  /** Any text; it is made safe here. */
  name: string;
  extension: string;
  description: string;
}

interface FileToPick {
  description: string;
  extensions: readonly string[];
}

type FolderContent = readonly { name: string; text: string }[];

let lastFolder: string | undefined;

function startFolder(): string {
  return lastFolder ?? documentsFolder(app);
}

export async function chooseSavePath(window: BrowserWindow, file: FileToSave): Promise<string | undefined> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(startFolder(), `${safeFileName(file.name)}.${file.extension}`),
    filters: [{ name: file.description, extensions: [file.extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled || !filePath) return undefined;
  lastFolder = dirname(filePath);
  // Linux dialogs add no extension. Adding it must not replace a file that the user was not asked about.
  const completed = `${filePath}.${file.extension}`;
  return extname(filePath).toLowerCase() === `.${file.extension}` || existsSync(completed) ? filePath : completed;
}

/** Asks where, and only then makes the content. Gives the file's name, or nothing when the user cancels. */
export async function saveFileAs(
  window: BrowserWindow,
  file: FileToSave,
  make: () => FileContent | Promise<FileContent>,
): Promise<string | undefined> {
  const path = await chooseSavePath(window, file);
  if (path === undefined) return undefined;
  await writeFileSafely(path, await make());
  return basename(path);
}

/** Saves into a new folder inside the one that the user picks. Gives its name, or nothing when the user cancels. */
export async function saveFilesInFolder(
  window: BrowserWindow,
  folderName: string,
  make: () => FolderContent | Promise<FolderContent>,
): Promise<string | undefined> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    title: t('Where to make the folder "{name}"', { name: safeFileName(folderName) }),
    buttonLabel: t('Save Here'),
    defaultPath: startFolder(),
    properties: ['openDirectory', 'createDirectory'],
  });
  if (canceled) return undefined;
  lastFolder = filePaths[0];
  return basename(await writeNewFolder(lastFolder, folderName, await make()));
}

export async function chooseOpenPath(window: BrowserWindow, kind: FileToPick): Promise<string | undefined> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: startFolder(),
    filters: [
      { name: kind.description, extensions: [...kind.extensions] },
      { name: t('All files'), extensions: ['*'] },
    ],
    properties: ['openFile'],
  });
  if (canceled) return undefined;
  lastFolder = dirname(filePaths[0]);
  return filePaths[0];
}

export async function pickFile(window: BrowserWindow, kind: FileToPick): Promise<NamedFile | undefined> {
  const path = await chooseOpenPath(window, kind);
  return path === undefined ? undefined : readNamedFile(path);
}
