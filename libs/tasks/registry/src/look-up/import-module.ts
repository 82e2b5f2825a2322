import type { BuildFailure, Plugin } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Values } from '../definition';
import { messageOf, TaskError } from '../errors';

/** Libraries that a user's module may import wherever it lies, by import name. */
export type HostLibraries = Readonly<Record<string, () => Promise<unknown>>>;

const SHARED = 'gpr-toolkit.host-libraries';

/**
 * Imports a user's JavaScript or TypeScript, as ESM or CommonJS, whatever the folder's
 * `package.json` says. Its own files are bundled; installed packages are left to Node.
 */
export async function importModule(path: string, libraries: HostLibraries): Promise<Values> {
  const { build } = await import('esbuild');
  const url = pathToFileURL(path).href;
  try {
    const { outputFiles } = await build({
      entryPoints: [path],
      absWorkingDir: dirname(path),
      bundle: true,
      write: false,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      keepNames: true,
      logLevel: 'silent',
      banner: {
        js: `const require = process.getBuiltinModule('module').createRequire(${JSON.stringify(url)});`,
      },
      footer: { js: `//# sourceURL=${url}` },
      plugins: [lendLibraries(libraries), leavePackages, keepLocations],
    });
    const code = Buffer.from(outputFiles[0]!.contents).toString('base64');
    return (await import(`data:text/javascript;base64,${code}`)) as Values;
  } catch (error) {
    throw new TaskError('cannot-run', describeFailure(path, error), { cause: error });
  }
}

function describeFailure(path: string, error: unknown): string {
  const first = (error as Partial<BuildFailure> | undefined)?.errors?.[0];
  if (!first) return `${path}: ${messageOf(error).replace(/data:text\/javascript\S+/g, path)}`;
  const { location, text } = first;
  const within = location && !path.endsWith(location.file) ? `in ${location.file}, ` : '';
  const place = location ? `${within}line ${location.line}, column ${location.column + 1}: ` : '';
  return `${path}: ${place}${text}.`;
}

/** The module gets the running program's own copies, so that classes and registries are shared. */
function lendLibraries(libraries: HostLibraries): Plugin {
  const globals = globalThis as Record<symbol, Map<string, unknown> | undefined>;
  const shared = (globals[Symbol.for(SHARED)] ??= new Map());
  return {
    name: 'lend-libraries',
    setup(build) {
      build.onResolve({ filter: /^(@|gpr-toolkit\/)/ }, async ({ path }) => {
        const name = path.replace(/^gpr-toolkit\//, '@');
        const known = [name, name.replace('@', '@gpr/')].find((one) =>
          Object.hasOwn(libraries, one),
        );
        if (known === undefined) return undefined;
        shared.set(known, await libraries[known]!());
        return { path: known, namespace: SHARED };
      });
      build.onLoad({ filter: /^/, namespace: SHARED }, ({ path }) => ({
        contents: `module.exports = globalThis[Symbol.for('${SHARED}')].get('${path}');`,
      }));
    },
  };
}

const leavePackages: Plugin = {
  name: 'leave-packages',
  setup(build) {
    build.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData === leavePackages || kind === 'entry-point') return undefined;
      const found = await build.resolve(path, { kind, resolveDir, pluginData: leavePackages });
      if (!found.path.includes('node_modules')) return undefined;
      const absolute = kind === 'require-call' ? found.path : pathToFileURL(found.path).href;
      return { path: absolute, external: true };
    });
  },
};

/** A routine finds its data files from where it lies, not from where the bundle does. */
const keepLocations: Plugin = {
  name: 'keep-locations',
  setup(build) {
    build.onLoad({ filter: /\.[cm]?[jt]s$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      if (!/import\.meta|__dirname|__filename/.test(source)) return undefined;
      const meta = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) };
      const { code } = await build.esbuild.transform(source, {
        loader: path.endsWith('ts') ? 'ts' : 'js',
        sourcefile: path,
        define: {
          'import.meta': JSON.stringify(meta),
          __filename: JSON.stringify(meta.filename),
          __dirname: JSON.stringify(meta.dirname),
        },
      });
      return { contents: code };
    });
  },
};
