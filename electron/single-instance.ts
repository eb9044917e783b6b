import { hash } from 'node:crypto';
import { mkdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { app } from 'electron';
import { z } from 'zod';
import { sendStartReport, StartReportInbox } from '../service/hosting/start-report.ts';

const RECEIPT_LIMIT_MS = 15_000;
const handOver = z.object({ receiptPath: z.string() });

/**
 * One copy of the app runs for each workspace: a second has the first show itself. Electron's lock and
 * Chromium's storage both belong to a profile folder, so each workspace is given its own.
 */
export async function claimWorkspace(
  databasePath: string,
  showWindow: () => void,
): Promise<'claimed' | 'handed-over'> {
  const key = hash('sha256', canonical(databasePath)).slice(0, 16);
  const profile = join(app.getPath('userData'), 'profiles', key);
  mkdirSync(profile, { recursive: true });
  app.setPath('userData', profile);
  app.setPath('sessionData', profile);

  const receipt = new StartReportInbox();
  try {
    if (app.requestSingleInstanceLock({ receiptPath: receipt.path })) {
      app.on('second-instance', (_event, _args, _folder, data) => {
        showWindow();
        const { success, data: sent } = handOver.safeParse(data);
        if (success) sendStartReport(sent.receiptPath, { outcome: 'handed-over' });
      });
      return 'claimed';
    }
    // Electron gives the same answer when the lock cannot be made, or its owner is out of reach.
    if (await receipt.receive(AbortSignal.timeout(RECEIPT_LIMIT_MS))) return 'handed-over';
    throw new Error(
      `Another copy of Stratoplan holds this workspace and does not answer. End it, or if there is none, delete ${profile}.`,
    );
  } finally {
    receipt.close();
  }
}

/** The same for every link to a file, and before the file is made as after. */
function canonical(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(canonical(dirname(path)), basename(path));
  }
}
