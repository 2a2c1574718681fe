import { FigconvertError } from '../diagnostics.ts';

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'no space left on the device',
  EDQUOT: 'the disk quota is exceeded',
  EFBIG: 'the file would be too large',
  ELOOP: 'its symbolic links form a loop',
  EEXIST: 'it exists already',
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** Runs a file operation, and words its failure for the user. `action` is such as "read x.fig". */
export function attempt<T>(action: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw failureTo(action, error);
  }
}

export function failureTo(action: string, error: unknown): unknown {
  const code = errorCode(error);
  if (code === undefined) return error;
  return new FigconvertError(`cannot ${action}: ${REASONS[code] ?? code}`);
}

/** Undefined if the file operation fails, for whatever reason. */
export function quietly<T>(operation: () => T): T | undefined {
  try {
    return operation();
  } catch {
    return undefined;
  }
}
