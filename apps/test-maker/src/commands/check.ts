import { planLibraries } from '../engine/plan';
import { Failure } from '../failure';
import { describeFile, isForeign, isOutOfDate, stateOf } from './report';

/** Fails if a test library is not what `generate` would make it. Writes nothing. */
export async function check(only?: readonly string[]): Promise<void> {
  const files = await planLibraries(only, () => undefined);
  const faulty = files.filter(isOutOfDate);
  if (faulty.length === 0) {
    console.log(`All ${files.length} generated files are up to date.`);
    return;
  }
  for (const file of faulty) console.log(describeFile(`${stateOf(file)}:`, file));
  throw new Failure(
    faulty.every(isForeign)
      ? 'The test libraries hold generated specs only. Move the stray files elsewhere.'
      : 'The generated specs are out of date. Run nx run test-maker:generate, and review the diff.',
  );
}
