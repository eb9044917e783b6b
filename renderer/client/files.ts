import type { StagedFile } from '../../service/files/staged-files.ts';
import type { WindowFile } from '../../service/hosting/wire.ts';
import { host } from './current-host.ts';
import { planner } from './planner.ts';

/** Asks the user for files. Resolves to none if they cancel. */
export const pickFiles = host.pickFiles;

export function stageDropped(files: Iterable<File>): Promise<StagedFile[]> {
  return Promise.all([...files].map(host.stage));
}

/** Saves a method's OutputFile, or one that the window made. Resolves to false if the user cancels. */
export async function saveFile({ name, type, content }: WindowFile): Promise<boolean> {
  if (typeof content === 'string' || content instanceof Uint8Array)
    return host.saveFile({ name, type, content });
  try {
    return await host.saveFile({ name, type, content: { ...content } });
  } finally {
    await planner.releaseFiles({ files: [content] });
  }
}

/** Uploads go when the app closes anyway, so a failure here is not worth a message. */
export function release(files: readonly StagedFile[]): void {
  if (files.length > 0) planner.releaseFiles({ files: [...files] }).catch(() => undefined);
}
