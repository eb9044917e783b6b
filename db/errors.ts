import { InputError } from '../core/errors.ts';

const EXPLANATIONS = {
  busy: 'is locked by another program. Nothing was changed; wait for it to finish, then try again.',
  damaged:
    'is damaged, or is not a database. It was left untouched; restore a backup or choose another file.',
  foreign: 'is not a Stratoplan workspace. It was left untouched; choose another file.',
  full: 'cannot be written because the disk is full. Nothing was changed; free some space, then try again.',
  io: 'cannot be read or written: the disk is full, over a limit or failing. Nothing was changed; free some space or check the drive.',
  missing: 'cannot be found. Check the name and its folder.',
  newer: 'was written by a newer version of Stratoplan. It was left untouched; update Stratoplan to use it.',
  'not-a-file': 'cannot be used: it is a folder, or a part of its path is a file. Name a file in a folder.',
  'partly-damaged':
    'is damaged, so nothing more is saved in it. What is sound can still be opened and exported. Restore a backup, or export your work and import it into a new workspace.',
  'read-only':
    'cannot be opened or written: the file or its folder is read-only, or closed to you. Nothing was changed; change the permissions or choose another place.',
  runtime: `cannot be opened by Node ${process.versions.node}. Install Node 22.14 or later.`,
} as const;

export type StorageFault = keyof typeof EXPLANATIONS;

/** A workspace or backup file cannot be used. What it held before is still there. */
export class StorageError extends InputError {
  override readonly name = 'StorageError';
  readonly fault: StorageFault;
  readonly path: string;

  constructor(fault: StorageFault, path: string) {
    super(`${path} ${EXPLANATIONS[fault]}`);
    this.fault = fault;
    this.path = path;
  }
}

/** A request clashes with what is stored now: the name is taken, or the thing is gone. */
export class ConflictError extends InputError {
  override readonly name = 'ConflictError';
}

/** SQLite's result codes and the operating system's error codes. */
const FAULTS_BY_CODE: readonly (readonly [RegExp, StorageFault])[] = [
  [/^(SQLITE_BUSY|EBUSY)/, 'busy'],
  [/^SQLITE_(CORRUPT|NOTADB)/, 'damaged'],
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, 'full'],
  [/^(SQLITE_IOERR|EIO|EFBIG)/, 'io'],
  [/^ENOENT/, 'missing'],
  [/^(EISDIR|ENOTDIR|EEXIST)/, 'not-a-file'],
  [/^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS)/, 'read-only'],
];

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** Undefined unless the error is SQLite's or the operating system's, about the disk or the file. */
export function faultOf(error: unknown): StorageFault | undefined {
  return FAULTS_BY_CODE.find(([pattern]) => pattern.test(errorCode(error) ?? ''))?.[1];
}

/** Runs `action`, turning a failure of the disk or the file into a StorageError about `path`. */
export function explainingFaults<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const fault = faultOf(error);
    throw fault ? new StorageError(fault, path) : error;
  }
}

export function isDamage(error: unknown): error is StorageError {
  return error instanceof StorageError && (error.fault === 'damaged' || error.fault === 'partly-damaged');
}
