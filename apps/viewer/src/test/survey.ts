import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A made-up line over a wavy layer and one buried point. */
export const line = { traces: 600, samples: 256, dt: 0.2, dx: 0.02, velocity: 0.1 };
export const target = { trace: 300, timeNs: 12 };

export const layerSample = (trace) => (36 + 1.5 * Math.sin(trace / 60)) / line.dt;

export const targetSample = (trace) =>
  Math.hypot(target.timeNs, (2 * (trace - target.trace) * line.dx) / line.velocity) / line.dt;

export function amplitude(trace, sample) {
  const ricker = (centre) => {
    const a = (Math.PI * 0.5 * (sample - centre) * line.dt) ** 2;
    return (1 - 2 * a) * Math.exp(-a);
  };
  return Math.round(100 + 3000 * ricker(layerSample(trace)) + 1000 * ricker(targetSample(trace)));
}

/** Writes it as MALÅ files, heading north from 78° N, 34° W. Returns their paths, data first. */
export function writeLine(folder, stem) {
  const { traces, samples, dt, dx } = line;
  const header = {
    SAMPLES: samples,
    FREQUENCY: 1000 / dt,
    TIMEWINDOW: samples * dt,
    'DISTANCE FLAG': 1,
    'DISTANCE INTERVAL': dx,
    'ANTENNA SEPARATION': 0.18,
    'LAST TRACE': traces,
  };
  const fix = (trace, latitude) =>
    `${trace}\t2024-05-01\t12:00:00\t${latitude}\tN\t34\tW\t900\tM\t1\n`;
  const contents = {
    rd3: new Int16Array(traces * samples).map((_, at) =>
      amplitude(Math.floor(at / samples), at % samples),
    ),
    rad: Object.entries(header)
      .map(([key, value]) => `${key}:${value}\r\n`)
      .join(''),
    cor: fix(1, 78) + fix(traces, 78.000599),
  };
  return Object.entries(contents).map(([extension, content]) => {
    const path = join(folder, `${stem}.${extension}`);
    writeFileSync(path, content);
    return path;
  });
}
