import { applyPlans } from '../engine/apply';
import { planLibraries } from '../engine/plan';
import { countChanges, describeFile, isForeign, isOutOfDate, stateOf } from './report';

const HEADINGS: Record<string, string> = {
  missing: 'Created',
  stale: 'Updated',
  edited: 'Undid edits to',
  stray: 'Removed',
};

/** Brings the test libraries up to date, and says what changed. */
export async function generate(only?: readonly string[]): Promise<void> {
  const files = await planLibraries(only, console.log);
  const changed = files.filter((file) => isOutOfDate(file) && !isForeign(file));
  applyPlans(changed);
  for (const file of changed) console.log(describeFile(HEADINGS[stateOf(file)]!, file));
  for (const { path } of files.filter(isForeign)) {
    console.log(`Warning: ${path} was not generated, so it is kept. Move it, or check will fail.`);
  }
  console.log(changed.length > 0 ? countChanges(changed) : 'Nothing changed.');
}
