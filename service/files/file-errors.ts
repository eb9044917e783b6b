import { InputError } from '../../core/errors.ts';
import { PlannerError } from '../../core/failure.ts';
import { errorCode } from '../../db/errors.ts';

export { errorCode };

const IS_FOLDER = 'it is a folder. Name a file instead.';
const TOO_LONG = 'the name is too long.';
const NO_FOLDER = 'its folder does not exist. Create it, or choose another.';
const NO_FILE = 'there is no such file. Check the name and the folder.';
const READ_ONLY = 'the file or its folder is read-only. Choose another place.';
const FULL = 'the disk is full. Free some space, or choose another disk.';

const REASONS: Record<'read' | 'write', Partial<Record<string, string>>> = {
  read: {
    ENOENT: NO_FILE,
    ENOTDIR: NO_FILE,
    EISDIR: IS_FOLDER,
    ENAMETOOLONG: TOO_LONG,
    EACCES: 'you do not have permission to read it.',
  },
  write: {
    ENOENT: NO_FOLDER,
    ENOTDIR: NO_FOLDER,
    EISDIR: IS_FOLDER,
    ENAMETOOLONG: TOO_LONG,
    EACCES: READ_ONLY,
    EROFS: READ_ONLY,
    EPERM: 'it is read-only, or open in another program.',
    EBUSY: 'it is open in another program. Close it there and try again.',
    ENOSPC: FULL,
    EDQUOT: FULL,
    EFBIG: 'the file would be larger than the disk or a limit on file size allows.',
    EIO: 'the disk reports a fault. Check the drive, or choose another.',
    EBADF: 'it is not open for writing.',
  },
};

/** Puts an operating-system error into words. Any other error is handed back as it is. */
export function explainFileError(error: unknown, action: 'read' | 'write', path: string): unknown {
  if (!(error instanceof Error && 'syscall' in error)) return error;
  const message = `Cannot ${action} ${path}: ${REASONS[action][errorCode(error) ?? ''] ?? error.message}`;
  return action === 'read' ? new InputError(message) : new PlannerError('storage', message);
}

/** Puts a file's name in front of whatever is wrong with it. Any other error is handed back as it is. */
export function namingFile(name: string, error: unknown): unknown {
  return error instanceof InputError
    ? new InputError(error.message.replace(/^/gm, () => `${name}: `))
    : error;
}

export function inFile<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw namingFile(name, error);
  }
}
