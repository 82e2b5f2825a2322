import { Failure } from '../failure';
import { planRemoval, type FilePlan } from './file-plan';
import { planInLanes } from './lanes';
import { makeScratch } from './scratch';
import { findTypeError } from './type-check';
import { filesUnder, findTypes, foldersIn, LIBRARIES_FOLDER, type TypeFolder } from './workspace';

/** Every file of the test libraries, as it is and as it should be. Writes nothing in the workspace. */
export async function planLibraries(
  only: readonly string[] | undefined,
  log: (line: string) => void,
): Promise<FilePlan[]> {
  const types = findTypes(only);
  const scratch = makeScratch();
  const [typeError, verdicts] = await Promise.all([
    findTypeError(types, scratch.build),
    planInLanes(types, scratch),
  ]);
  // A type error comes first, as it is the likely cause of any other.
  if (typeError !== undefined) throw new Failure(typeError);
  const files = verdicts.flatMap((verdict) => {
    for (const line of verdict.lines) log(line);
    if ('fault' in verdict) throw new Failure(verdict.fault);
    return verdict.files;
  });
  return [...files, ...(only ? [] : planOrphans(types))];
}

/** The libraries of types that are gone. */
function planOrphans(types: TypeFolder[]): FilePlan[] {
  return foldersIn(LIBRARIES_FOLDER)
    .filter((name) => !types.some((type) => type.name === name))
    .flatMap((name) => filesUnder(`${LIBRARIES_FOLDER}/${name}`))
    .map(planRemoval);
}
