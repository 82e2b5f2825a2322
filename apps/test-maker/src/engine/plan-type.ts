import { planManifest, planRemoval, type FilePlan } from './file-plan';
import { runSuites, type Reporter } from './run-suites';
import { frameOf } from './spec-frame';
import { planSpec } from './spec-plan';
import { filesUnder, specFolderOf, type TypeFolder } from './workspace';

/** Runs a type's bundle, and works out every file of its library. */
export async function planType(
  type: TypeFolder,
  bundleUrl: string,
  reporter: Reporter,
): Promise<FilePlan[]> {
  const { log } = reporter;
  log(`Generating tests for ${type.name}`);
  const frame = await frameOf(type.makerFile);
  const folder = specFolderOf(type.name);
  const runs = await runSuites(type, bundleUrl, reporter);
  const specs = runs.flatMap(({ suite, captures }) => {
    if (captures.length === 0) return [];
    reporter.begin(suite.sourceFile);
    if (!captures.some((test) => test.declared)) {
      log(`Warning: no case of ${suite.sourceFile} declares expect, so none is known to be right.`);
    }
    return planSpec(`${folder}/${suite.fileName}`, suite, captures, frame);
  });
  const strays = filesUnder(folder).filter((path) => !specs.some((spec) => spec.path === path));
  return [...specs, ...strays.map(planRemoval), planManifest(type.name)];
}
