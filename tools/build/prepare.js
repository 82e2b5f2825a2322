// npm runs this after installing. It is plain JavaScript, as the build tools may be missing:
// installing a folder, or a git URL globally, brings a clone without its node_modules.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// The outer npm hands down its settings, and these would send an install elsewhere.
const inherited = /^npm_config_(global|location|prefix|local_prefix|omit|dry_run|install_links)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !inherited.test(key)));
// Standard output is left to npm, whose `pack --json` prints there.
const run = (command) => execSync(command, { env, stdio: ['ignore', 2, 2] });

if (!existsSync('node_modules/tsx'))
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
run('npm run --silent build');
