import { homedir } from 'node:os';
import { dirname, extname, join } from 'node:path';
import { app, dialog } from 'electron';
import { safeFileName } from '../formats/text.ts';
import type { StagedFile } from '../service/files/staged-files.ts';
import type { WindowFile } from '../service/hosting/remote-calls.ts';
import type { PickOptions } from './bridge.ts';
import type { PlannerProcess } from './planner-process.ts';
import { ignoringFailure } from '../core/errors.ts';

const ALL_FILES = { name: 'All files', extensions: ['*'] };

/** Electron throws where Windows has this folder redirected to somewhere out of reach. */
const documentsFolder = (): string => ignoringFailure(() => app.getPath('documents')) ?? homedir();

/** The only way that a path is chosen in the desktop app. Each dialog opens where the last one ended. */
export class FileDialogs {
  readonly #planner: PlannerProcess;
  #folder: string | undefined;

  constructor(planner: PlannerProcess) {
    this.#planner = planner;
  }

  async pick(
    window: Electron.BrowserWindow,
    { title, extensions, multiple }: PickOptions,
  ): Promise<StagedFile[]> {
    const { filePaths } = await dialog.showOpenDialog(window, {
      title,
      defaultPath: this.#folder ?? documentsFolder(),
      filters: extensions ? [{ name: 'Supported files', extensions: [...extensions] }, ALL_FILES] : [],
      properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'],
    });
    if (filePaths[0]) this.#folder = dirname(filePaths[0]);
    return Promise.all(filePaths.map((path) => this.#planner.stage(path)));
  }

  async save(window: Electron.BrowserWindow, { name, content }: WindowFile): Promise<boolean> {
    const extension = extname(name).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: join(this.#folder ?? documentsFolder(), safeFileName(name)),
      filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }, ALL_FILES] : [],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return false;
    this.#folder = dirname(filePath);
    await this.#planner.write(filePath, content);
    return true;
  }
}
