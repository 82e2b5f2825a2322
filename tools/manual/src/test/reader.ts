import { gprPath, scratchFolder, startGpr, workspaceRoot } from '@tools/testing';
import { execFile } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { readPage } from './markdown';

const { scripts } = JSON.parse(readPage('package.json'));

/** Someone who types a page's examples, in a folder that stands in for a clone. */
export class Reader {
  #folder = scratchFolder();

  constructor() {
    symlinkSync(join(workspaceRoot, 'dist'), join(this.#folder, 'dist'));
  }

  /** Runs each command of a block, and gives what they printed. */
  async shell(block: string): Promise<string> {
    const lines = block.replaceAll('\\\n', '').replace(/ +#.*/g, '');
    let printed = '';
    for (const command of lines.trim().split(/\n| && /)) {
      printed += await this.#command(command.replace(/^npx /, ''));
    }
    return printed;
  }

  /** Runs on the libraries' sources. `npm run check:install` compiles it against the package. */
  typescript(block: string): Promise<string> {
    const path = join(this.#folder, 'example.mts');
    writeFileSync(path, block.replaceAll("'gpr-toolkit/", "'@gpr/"));
    const tsx = join(workspaceRoot, 'node_modules/.bin/tsx');
    return this.#run(tsx, ['--tsconfig', join(workspaceRoot, 'tsconfig.base.json'), path]);
  }

  async #command(command: string): Promise<string> {
    const [program, ...args] = command.split(/ +/);
    if (command === 'npm start') return this.#command(scripts.start);
    if (program === 'npm') {
      // These are what brought us here, so it is enough that CI does run them.
      expect(readPage('.ci/run').split('\n')).toContain(command);
    } else if (program === 'cd') {
      this.#folder = join(this.#folder, args[0]);
    } else if (command.startsWith('gpr view ')) {
      await this.#view(args);
    } else {
      const gpr = `gpr() { "${process.execPath}" "${gprPath}" "$@"; }`;
      return this.#run('sh', ['-c', `${gpr}; ${command}`]);
    }
    return '';
  }

  async #view(args: string[]): Promise<void> {
    const viewer = await startGpr([...args, '--no-open'], { cwd: this.#folder });
    try {
      expect(await (await fetch(viewer.url)).text()).toContain('snow.rd3');
    } finally {
      await viewer.stop();
    }
  }

  /** A warning would puzzle a new user as much as an error. */
  async #run(program: string, args: string[]): Promise<string> {
    const { stdout, stderr } = await promisify(execFile)(program, args, { cwd: this.#folder });
    expect({ args, stderr }).toEqual({ args, stderr: '' });
    return stdout;
  }
}
