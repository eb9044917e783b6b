// How the desktop app tells whoever started it how that went. It goes through a file, because that works
// alike on every system, and between two copies of the app that share no pipe.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { ignoringFailure } from '../../core/errors.ts';

/** The launcher names the file in this variable. An installed app has no launcher. */
export const START_REPORT_VARIABLE = 'STRATOPLAN_START_REPORT';

/** Enough for a slow first start that also waits out a locked database. */
export const START_LIMIT_S = 60;

const POLL_MS = 50;

export type StartReport =
  { readonly outcome: 'drawn' | 'handed-over' } | { readonly outcome: 'failed'; readonly reason: string };

export function sendStartReport(path: string, report: StartReport): void {
  // Whoever asked may have stopped waiting, and removed the folder.
  ignoringFailure(() => writeFileSync(path, JSON.stringify(report), { flag: 'wx' }));
}

export class StartReportInbox {
  readonly #folder = mkdtempSync(join(tmpdir(), 'stratoplan-start-'));
  readonly path = join(this.#folder, 'report.json');

  /** Resolves to the report, or to undefined if there is none by the time that `giveUp` is aborted. */
  async receive(giveUp: AbortSignal): Promise<StartReport | undefined> {
    while (!giveUp.aborted && !this.#read()) await setTimeout(POLL_MS);
    return this.#read();
  }

  close(): void {
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 3 });
  }

  #read(): StartReport | undefined {
    return ignoringFailure(() => JSON.parse(readFileSync(this.path, 'utf8')) as StartReport);
  }
}
