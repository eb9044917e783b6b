import { basename, dirname, extname, join } from 'node:path';
import { app, dialog } from 'electron';
import { safeFileName } from '../core/formats/file-name.ts';
import { writeAtomically } from '../service/files/atomic-write.ts';
import type { StagedFile, StagedFiles } from '../service/files/staged-files.ts';
import type { WindowFile } from '../service/hosting/wire.ts';
import type { PickOptions } from './bridge.ts';

const ALL_FILES = { name: 'All files', extensions: ['*'] };

/** The only way that a path is chosen in the desktop app. Each dialog opens where the last one ended. */
export class FileDialogs {
  readonly #files: StagedFiles;
  #folder = app.getPath('documents');

  constructor(files: StagedFiles) {
    this.#files = files;
  }

  async pick(
    window: Electron.BrowserWindow,
    { title, extensions, multiple }: PickOptions,
  ): Promise<StagedFile[]> {
    const { filePaths } = await dialog.showOpenDialog(window, {
      title,
      defaultPath: this.#folder,
      filters: extensions ? [{ name: 'Supported files', extensions: [...extensions] }, ALL_FILES] : [],
      properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'],
    });
    if (filePaths[0]) this.#folder = dirname(filePaths[0]);
    return Promise.all(filePaths.map((path) => this.stage(path)));
  }

  /** The page learns the file's name, but not where it is. */
  stage(path: string): Promise<StagedFile> {
    return this.#files.stagePath(path, basename(path));
  }

  async save(window: Electron.BrowserWindow, { name, content }: WindowFile): Promise<boolean> {
    const extension = extname(name).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: join(this.#folder, safeFileName(name)),
      filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }, ALL_FILES] : [],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return false;
    this.#folder = dirname(filePath);
    const isInline = typeof content === 'string' || content instanceof Uint8Array;
    await writeAtomically(filePath, isInline ? content : this.#files.open(content).stream());
    return true;
  }
}
