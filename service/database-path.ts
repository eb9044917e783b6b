import { createReadStream } from 'node:fs';
import { homedir } from 'node:os';
import { posix, resolve, win32 } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { HEADER_BYTES, startsLikeWorkspace } from '../db/workspace-file.ts';

export { identityOf } from '../db/workspace-file.ts';

/** The `--db` option wins, then STRATOPLAN_DB, then the user's data folder. */
export function chooseDatabasePath(option: string | undefined, env = process.env): string {
  const chosen = [option, env.STRATOPLAN_DB].find(Boolean);
  return chosen === undefined ? defaultDatabasePath(process.platform, env, homedir()) : resolve(chosen);
}

/** Whether a file is a workspace or a backup, told from its header. False if it cannot be read. */
export function holdsWorkspace(path: string): Promise<boolean> {
  return buffer(createReadStream(path, { end: HEADER_BYTES - 1 })).then(startsLikeWorkspace, () => false);
}

export function defaultDatabasePath(platform: NodeJS.Platform, env: NodeJS.ProcessEnv, home: string): string {
  const file = 'workspace.sqlite';
  if (platform === 'win32') {
    return win32.join(env.APPDATA ?? win32.join(home, 'AppData', 'Roaming'), 'Stratoplan', file);
  }
  if (platform === 'darwin') return posix.join(home, 'Library/Application Support/Stratoplan', file);
  // The XDG specification says to ignore a relative path.
  const data = env.XDG_DATA_HOME?.startsWith('/') ? env.XDG_DATA_HOME : posix.join(home, '.local/share');
  return posix.join(data, 'stratoplan', file);
}
