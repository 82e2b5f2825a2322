import type { BuildFailure, Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Values } from '../definition';
import { messageOf, TaskError } from '../errors';
import { noteModule } from './fault-place';

/** Libraries that a user's module may import wherever it lies, by import name. */
export type HostLibraries = Readonly<Record<string, () => Promise<unknown>>>;

const SHARED = 'gpr-toolkit.host-libraries';
const NEEDS_BUNDLER = /\b(import|require|exports|__dirname|__filename)\b|\bfrom\s*['"]/;

/**
 * Imports a user's JavaScript or TypeScript, as ESM or CommonJS, whatever the folder's
 * `package.json` says. Its own files are bundled; installed packages are left to Node.
 */
export async function importModule(path: string, libraries: HostLibraries): Promise<Values> {
  try {
    return (await importAsItIs(path)) ?? (await importBundled(path, libraries));
  } catch (error) {
    throw new TaskError('cannot-run', describeFailure(path, error), { cause: error });
  }
}

/** Starting the bundler takes longer than most tasks, and JavaScript that stands alone needs none. */
async function importAsItIs(path: string): Promise<Values | undefined> {
  if (!/\.m?js$/.test(path)) return undefined;
  const source = readFileSync(path, 'utf8');
  if (NEEDS_BUNDLER.test(source)) return undefined;
  try {
    return await evaluate(path, source);
  } catch (error) {
    // The bundler says where it is.
    if ((error as Error | undefined)?.name === 'SyntaxError') return undefined;
    throw error;
  }
}

function evaluate(path: string, code: string, sourceMap?: string): Promise<Values> {
  noteModule(path, sourceMap);
  const named = Buffer.from(`${code}\n//# sourceURL=${pathToFileURL(path).href}`);
  return import(`data:text/javascript;base64,${named.toString('base64')}`) as Promise<Values>;
}

async function importBundled(path: string, libraries: HostLibraries): Promise<Values> {
  const { build } = await import('esbuild');
  const url = JSON.stringify(pathToFileURL(path).href);
  const { outputFiles } = await build({
    entryPoints: [path],
    absWorkingDir: dirname(path),
    bundle: true,
    write: false,
    outfile: 'bundle.js',
    sourcemap: 'external',
    sourcesContent: false,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    keepNames: true,
    logLevel: 'silent',
    banner: { js: `const require = process.getBuiltinModule('module').createRequire(${url});` },
    plugins: [lendLibraries(libraries), leavePackages, keepLocations],
  });
  const textOf = (name: string): string => outputFiles.find((out) => out.path.endsWith(name))!.text;
  return evaluate(path, textOf('bundle.js'), textOf('bundle.js.map'));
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
      const source = readFileSync(path, 'utf8');
      if (!/import\.meta|__dirname|__filename/.test(source)) return undefined;
      const meta = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) };
      const { code } = await build.esbuild.transform(source, {
        loader: path.endsWith('ts') ? 'ts' : 'js',
        sourcefile: path,
        sourcemap: 'inline',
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
