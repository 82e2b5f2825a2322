import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const sources = 'libs/gpr/kernels/assembly';
const target = 'libs/gpr/kernels/src/module.generated.ts';
const flags = '-O3 --noAssert --runtime stub --enable simd --importMemory --use abort='.split(' ');
/** Warnings about vectors that never reach JavaScript, and about 64-bit memories. */
const quiet = ['--disableWarning', '112', '--disableWarning', '201'];

/** Imported by a variable, as its own types would add AssemblyScript's globals to all our code. */
const compiler: string = 'assemblyscript/asc';
interface Compiler {
  main: (args: string[], io: { stderr: NodeJS.WriteStream }) => Promise<{ error: Error | null }>;
}

/** Compiles the AssemblyScript loops, and embeds the module in a source file. */
export async function buildKernels(): Promise<void> {
  // The compiler takes seconds to load, and the loops seldom change.
  const cached = `node_modules/.cache/gpr-kernels/${digest()}.wasm`;
  if (!existsSync(cached)) await compileTo(cached);
  const source = `export const moduleBase64: string = '${readFileSync(cached, 'base64')}';\n`;
  // Another process may be reading it, and a check must work in a read-only checkout.
  if (!existsSync(target) || readFileSync(target, 'utf8') !== source) writeFileSync(target, source);
}

async function compileTo(path: string): Promise<void> {
  const { main: compile } = (await import(compiler)) as Compiler;
  mkdirSync(dirname(path), { recursive: true });
  const args = [join(sources, 'index.ts'), '-o', path, ...flags, ...quiet];
  const { error } = await compile(args, { stderr: process.stderr });
  if (error) throw error;
}

function digest(): string {
  const hash = createHash('sha256').update(flags.join());
  for (const name of readdirSync(sources).sort()) hash.update(readFileSync(join(sources, name)));
  return hash.digest('hex');
}
