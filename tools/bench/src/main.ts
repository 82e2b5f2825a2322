// npm run bench [SUITE...]. A suite is a file in `suites/` that exports `run`.

import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { formatRows, type Row } from './rows';

interface Suite {
  /** Measures, in a folder that all suites share and that is removed afterwards. */
  run: (folder: string) => Row[] | Promise<Row[]>;
}

const known = readdirSync(new URL('suites', import.meta.url)).map((file) => basename(file, '.ts'));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = wanted.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no suite ${unknown}. The suites are ${known.join(', ')}.`);
  process.exit(2);
}

// Loading extra certificates adds 0.05 s to the start of every Node process.
delete process.env.NODE_EXTRA_CA_CERTS;
const folder = mkdtempSync(join(tmpdir(), 'gpr-bench-'));
console.log(`${cpus().length} × ${cpus()[0]?.model ?? 'unknown CPU'}, Node ${process.version}`);
try {
  for (const name of wanted) {
    const { run } = (await import(`./suites/${name}.ts`)) as Suite;
    const rows = await run(folder);
    console.log(`\n## ${name}\n\n${formatRows(rows)}`);
    if (rows.some(({ met }) => met === false)) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
