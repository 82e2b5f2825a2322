import { GprError } from '@gpr/core';
import { listProfiles } from '@gpr/formats';
import { existsSync, statSync } from 'node:fs';

/** A folder stands for the profiles in it, and any other path for itself. */
export function profilesAt(path: string): string[] {
  if (!existsSync(path) || !statSync(path).isDirectory()) return [path];
  const profiles = listProfiles(path);
  if (profiles.length > 0) return profiles;
  const message = 'This folder has no radar profiles. Name the one that holds them.';
  throw new GprError('bad-file', message, { file: path });
}
