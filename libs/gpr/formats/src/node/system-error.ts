import { GprError } from '@gpr/core';

const EXPLANATIONS: Partial<Record<string, string>> = {
  EACCES: 'permission is denied. Check who may use it and its folder',
  EPERM: 'permission is denied. Check who may use it and its folder',
  ENOSPC: 'the disk is full. Free some space, or write elsewhere',
  EDQUOT: 'the disk quota is used up. Free some space, or write elsewhere',
  EFBIG: 'it would be larger than a file may be here. Write elsewhere',
  EROFS: 'the disk is read-only. Write elsewhere',
  ENOENT: 'its folder does not exist. Create that first',
  ENOTDIR: 'part of its path is not a folder',
  EISDIR: 'it is a folder. Name a file',
  ENAMETOOLONG: 'its name is too long',
};

export function codeOf(error: unknown): string | undefined {
  const { code } = (error ?? {}) as { code?: unknown };
  return typeof code === 'string' ? code : undefined;
}

/** An error of the operating system, in words for the user. */
export function systemError(verb: 'read' | 'written', file: string, cause: unknown): GprError {
  const explanation = EXPLANATIONS[codeOf(cause) ?? ''] ?? (cause as Error).message;
  const code = verb === 'read' ? 'bad-file' : 'cannot-write';
  return new GprError(code, `It cannot be ${verb}: ${explanation}.`, { file, cause });
}
