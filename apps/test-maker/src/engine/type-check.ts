import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, parse, resolve } from 'node:path';
import { filesUnder, TYPES_FOLDER, type TypeFolder } from './workspace';

/** A file, line and column, then a chain of reasons on lines that are indented ever deeper. */
const FAULT = /^(\S.*)\((\d+),(\d+)\): error TS\d+: (.*(?:\n .*)*)/gm;

/**
 * The first type error in the folders that are being worked on. Those that are as the last commit
 * has them are left to the workspace's own check, as are the libraries that they import.
 */
export async function findTypeError(
  types: readonly TypeFolder[],
  scratch: string,
): Promise<string | undefined> {
  const committed = await committedFiles();
  const files = types
    .map(({ makerFile }) => filesUnder(dirname(makerFile)).filter((file) => file.endsWith('.ts')))
    .filter((files) => !files.every((file) => committed.has(file)))
    .flat();
  if (files.length === 0) return undefined;
  const { succeeded, output } = await compile(files, scratch);
  const faults = [...output.replaceAll('\r\n', '\n').matchAll(FAULT)];
  if (!succeeded && faults.length === 0) return `The type check did not run: ${output.trim()}`;
  const [, file, line, column, reasons] = faults.find(([, path]) => files.includes(path!)) ?? [];
  // The last reason is the most specific.
  const reason = reasons?.replace(/^.*\n\s*/s, '');
  return file && `${file}:${line!}:${column!} does not compile: ${reason!}`;
}

/** The native compiler is several times faster than the one in JavaScript. */
function compile(files: readonly string[], scratch: string): Promise<Ending> {
  const project = join(scratch, 'tsconfig.json');
  const config = {
    extends: resolve('tsconfig.json'),
    compilerOptions: { noEmit: true, rootDir: parse(process.cwd()).root },
    files: files.map((file) => resolve(file)),
    include: [],
  };
  writeFileSync(project, JSON.stringify(config));
  const manifest = createRequire(import.meta.url).resolve(
    '@typescript/native-preview/package.json',
  );
  const compiler = join(dirname(manifest), 'bin/tsgo');
  // The cases keep the other cores busy.
  return run(process.execPath, [compiler, '-p', project, '--pretty', 'false', '--singleThreaded']);
}

/** The files of the test types that are as Git's last commit has them; none without Git. */
async function committedFiles(): Promise<Set<string>> {
  const [tracked, changed] = await Promise.all(
    [['ls-files'], ['diff', '--name-only', '--relative', 'HEAD']].map(async (command) => {
      const args = ['--no-optional-locks', ...command, '--', TYPES_FOLDER];
      const { succeeded, output } = await run('git', args);
      return succeeded ? output.split('\n') : undefined;
    }),
  );
  return new Set(changed && tracked?.filter((file) => !changed.includes(file)));
}

interface Ending {
  succeeded: boolean;
  output: string;
}

function run(program: string, args: readonly string[]): Promise<Ending> {
  return new Promise((done) => {
    execFile(program, args, { maxBuffer: Infinity }, (error, stdout) =>
      done({ succeeded: !error, output: stdout || (error?.message ?? '') }),
    );
  });
}
