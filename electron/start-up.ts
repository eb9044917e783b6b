import { app, BrowserWindow, dialog } from 'electron';
import { errorMessage } from '../core/errors.ts';
import {
  sendStartReport,
  START_LIMIT_S,
  START_REPORT_VARIABLE,
  type StartReport,
} from '../service/hosting/start-report.ts';

const CURE =
  'Your saved work is not affected. Try again, and if this comes back, install Stratoplan afresh. ' +
  'Its command-line package also runs in a browser, with `stratoplan serve`.';

/**
 * The time until the first page has drawn. Any failure in it ends the app, which must never live on with
 * no window. The launcher is told, and opens a browser; with no launcher, a dialog tells the user.
 */
export class StartUp {
  #isOver = false;
  #slowTimer: NodeJS.Timeout | undefined;
  readonly #reportPath = process.env[START_REPORT_VARIABLE];

  constructor() {
    process.on('uncaughtException', this.fail).on('unhandledRejection', this.fail);
    if (!this.#reportPath) this.#watchForSilence();
  }

  get isOver(): boolean {
    return this.#isOver;
  }

  succeed(outcome: 'drawn' | 'handed-over'): void {
    this.#end({ outcome });
  }

  /** Does nothing once start-up is over. */
  readonly fail = (error: unknown): undefined => {
    const reason = errorMessage(error);
    if (!this.#end({ outcome: 'failed', reason })) return;
    // On Linux there are no dialogs until the app is ready.
    void app.whenReady().then(() => {
      if (!this.#reportPath) dialog.showErrorBox('Stratoplan cannot start', `${reason}\n\n${CURE}`);
      app.exit(1);
    });
  };

  #end(report: StartReport): boolean {
    if (this.#isOver) return false;
    this.#isOver = true;
    clearTimeout(this.#slowTimer);
    process.off('uncaughtException', this.fail).off('unhandledRejection', this.fail);
    if (this.#reportPath) sendStartReport(this.#reportPath, report);
    return true;
  }

  /** It asks rather than gives up, since upgrading a very large workspace may take this long. */
  #watchForSilence(): void {
    this.#slowTimer = setTimeout(() => void this.#offerToQuit(), START_LIMIT_S * 1000);
  }

  async #offerToQuit(): Promise<void> {
    const [window] = BrowserWindow.getAllWindows();
    if (!window) return;
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: `Stratoplan has not drawn its window after ${START_LIMIT_S} s.`,
      detail: CURE,
      buttons: ['Keep waiting', 'Quit'],
      cancelId: 0,
    });
    if (response === 1) app.exit(1);
    else if (!this.#isOver) this.#watchForSilence();
  }
}
