import { execFileSync } from 'node:child_process';
import {
  closeSync,
  fsyncSync,
  openSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { SAMPLE_INTERVAL_NS, SAMPLES, TRACE_SPACING_M } from './profile';
import { gpr } from './race';

/** Makes a file in a folder from a `.rd3`, with about as many bytes, and returns its path. */
type Maker = (rd3: string, folder: string) => string;

export const inputMakers: Readonly<Record<string, Maker>> = {
  'MALA .rd7': converted('rd7', 4 * SAMPLES),
  'GSSI, 16 bits': gssi(16),
  'GSSI, 8 bits (twice the traces)': gssi(8),
  ImpulseRadar: impulseRadar,
  DT1: converted('dt1', 128 + 2 * SAMPLES),
  'SEG-Y': converted('sgy', 240 + 4 * SAMPLES),
  'upright ENVI': converted('bin', 4 * SAMPLES),
  NumPy: converted('npy', 4 * SAMPLES),
};

function converted(extension: string, traceBytes: number): Maker {
  return (rd3, folder) => {
    const path = join(folder, `line.${extension}`);
    const subset = `subset:last-trace=${Math.round(statSync(rd3).size / traceBytes) - 1}`;
    const [node, ...args] = [...gpr, 'process', rd3, '-s', subset, '-o', path];
    execFileSync(node, args, { stdio: 'ignore' });
    // An instrument writes no sidecar, and one would spare the pass over the trace headers.
    if (extension !== 'npy') rmSync(`${path}.gpr.json`);
    return flushed(path);
  };
}

function gssi(bits: 8 | 16): Maker {
  return (rd3, folder) => {
    const header = Buffer.alloc(1024);
    [0x00ff, 1024, SAMPLES, bits].forEach((value, i) => header.writeUInt16LE(value, 2 * i));
    header.writeFloatLE(1 / TRACE_SPACING_M, 14);
    header.writeFloatLE(SAMPLES * SAMPLE_INTERVAL_NS, 26);
    const unsigned = readFileSync(rd3);
    for (let at = 1; at < unsigned.length; at += 2) unsigned[at]! ^= 0x80;
    if (bits === 8) repeatHighBytes(unsigned);
    const path = join(folder, 'line.dzt');
    writeFileSync(path, header);
    writeFileSync(path, unsigned, { flag: 'a' });
    return flushed(path);
  };
}

/** Turns a line of 16-bit samples into that line at 8 bits, twice over. */
function repeatHighBytes(bytes: Buffer): void {
  const half = bytes.length / 2;
  for (let at = 0; at < half; at++) bytes[at] = bytes[2 * at + 1]!;
  bytes.copyWithin(half, 0, half);
}

function impulseRadar(rd3: string, folder: string): string {
  const header = `DATA VERSION: 16\r\n${readFileSync(rd3.replace(/rd3$/, 'rad'), 'utf8')}`;
  writeFileSync(join(folder, 'line.iprh'), header);
  const path = join(folder, 'line.iprb');
  writeFileSync(path, readFileSync(rd3));
  return flushed(path);
}

/** Otherwise the system would still be writing it out during the timings. */
function flushed(path: string): string {
  const file = openSync(path, 'r+');
  fsyncSync(file);
  closeSync(file);
  return path;
}
