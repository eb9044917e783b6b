import { existsSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { ignoringFailure } from '../core/errors.ts';

/** "STPL", in the header field that SQLite keeps for telling programs' files apart. */
export const APPLICATION_ID = 0x5354504c;
const APPLICATION_ID_OFFSET = 68;

/** How much of a file `startsLikeWorkspace` needs. */
export const HEADER_BYTES = 100;

const NOTE = `Stratoplan found damage in the workspace beside this note, and no longer writes to it.
Restore a backup. The note goes by itself once the workspace is sound again.
`;

/** True of a workspace of any format, and so of a backup. */
export function startsLikeWorkspace(header: Buffer): boolean {
  return (
    header.length >= HEADER_BYTES &&
    header.toString('latin1').startsWith('SQLite format 3\0') &&
    header.readUInt32BE(APPLICATION_ID_OFFSET) === APPLICATION_ID
  );
}

/** The same for every link to a file and every spelling of its name; undefined if there is no such file. */
export function identityOf(path: string): string | undefined {
  const stats = ignoringFailure(() => statSync(path, { bigint: true }));
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}

/** The workspace on disk. Damage is marked by a note beside it, since a damaged file must not be written to. */
export class WorkspaceFile {
  /** With links followed, as SQLite does when it places the journal. */
  readonly path: string;
  readonly #identity: string | undefined;

  constructor(path: string) {
    this.path = realpathSync.native(path);
    this.#identity = identityOf(this.path);
  }

  /** Whether the path now leads to another file, as it does after a restore over damage. */
  get isReplaced(): boolean {
    const identity = identityOf(this.path);
    return identity !== undefined && identity !== this.#identity;
  }

  get isMarkedDamaged(): boolean {
    return existsSync(this.#notePath);
  }

  markDamaged(): void {
    // It fails if the note is there already, or if the folder takes no new file, and so no journal for a write either.
    if (!this.isReplaced) ignoringFailure(() => writeFileSync(this.#notePath, NOTE, { flag: 'wx' }));
  }

  clearMark(): void {
    // In a read-only folder, the note stops no write that could be made.
    ignoringFailure(() => rmSync(this.#notePath, { force: true }));
  }

  get #notePath(): string {
    return `${this.path}-damaged.txt`;
  }
}
