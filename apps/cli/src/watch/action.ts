import type { InputFlags } from '../options/input';

export interface ActionFlags extends InputFlags {
  outDir?: string;
  force?: boolean;
}

/** What `gpr watch` does with each profile. Making one checks all that can be checked beforehand. */
export type Action = (profile: string) => Promise<void>;

/** Numbers profiles from 1 as they arrive. One that comes again keeps its number. */
export function numbering(): (profile: string) => number {
  const numbers = new Map<string, number>();
  return (profile) => {
    if (!numbers.has(profile)) numbers.set(profile, numbers.size + 1);
    return numbers.get(profile)!;
  };
}
