// The floor for any job: Node reads the input, and writes as many bytes as the output has.
import { openSync, readSync, writeSync } from 'node:fs';

const [input, output] = [openSync(process.argv[2], 'r'), openSync(process.argv[3], 'w')];
const block = new Uint8Array(1 << 20);
for (let read; (read = readSync(input, block, 0, block.length / 2, null)) > 0;) {
  writeSync(output, block, 0, 2 * read);
}
