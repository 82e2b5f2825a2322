import { dirname } from 'node:path';

/** A folder with a `package.json` is a project: `libs/gpr/filters` is `gpr-filters`. */
export const createNodes = [
  '{apps/*,libs/*/*,tools/*}/package.json',
  (manifests) =>
    manifests.map((manifest) => {
      const root = dirname(manifest);
      return [manifest, { projects: { [root]: describeProject(root) } }];
    }),
];

function describeProject(root) {
  const [kind, ...path] = root.split('/');
  const name = path.join('-');
  return {
    name,
    projectType: kind === 'apps' ? 'application' : 'library',
    tags: kind === 'libs' ? [`scope:${path[0]}`, `lib:${name}`] : [`scope:${kind}`],
    targets: {
      build: { command: `npm run build -- ${root}` },
      lint: { command: `eslint ${root}` },
      test: { command: `npm test -- --passWithNoTests ${root}/` },
      ...(name === 'test-maker' && testMakerTargets()),
    },
  };
}

/** Never cached: they run the code of every library, and their job is to notice a change. */
function testMakerTargets() {
  const node = 'node --import=tsx --import=./tools/build/src/fresh-kernels.ts';
  return Object.fromEntries(
    ['generate', 'check', 'new-type'].map((target) => [
      target,
      { command: `${node} apps/test-maker/src/main.ts ${target}`, cache: false },
    ]),
  );
}
