import { writeRaster } from '@ese/types';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gpr, python, race, type CommandLine, type Timing } from '../race';
import { atLeast, atMost, ratio, type Row } from '../rows';

const [columns, rows] = [3200, 3248];

const example = fileURLToPath(
  new URL('../../../../examples/maximum-filter/maximum_filter.task', import.meta.url),
);

const withScipy = `
import sys, numpy
from scipy.ndimage import maximum_filter
pixels = numpy.fromfile(sys.argv[1], '<f4').reshape(${rows}, ${columns})
maximum_filter(pixels, 101).tofile('out.dat')`;

export async function run(folder: string): Promise<Row[]> {
  const { path } = await writeRaster(join(folder, 'noise.dat'), {
    columns,
    rows,
    bands: 1,
    dataType: 'float32',
    read: (window) => new Float32Array(window.columns * window.rows).map(Math.random),
  });
  const command = (size: number): CommandLine => [
    ...[...gpr, 'task', 'run', example],
    ...[`input_raster=${path}`, `kernel_size=${size}`, 'output_raster_uri=out.dat'],
  ];
  const { ours, scipy, small, large } = race(folder, {
    ours: command(101),
    scipy: [...python, '-c', withScipy, path],
    small: command(11),
    large: command(1001),
  });
  const [mine, theirs] = [pixelsOf(ours), pixelsOf(scipy)];
  const differing = theirs.filter((value, i) => value !== mine[i]).length;
  return [
    atLeast('101 × 101 on 3200 × 3248 floats: speed against SciPy', ratio(scipy, ours), 1),
    atMost('Pixels that differ from SciPy', { value: differing, unit: 'pixels' }, 0),
    atMost('Time for a window of 1001 against 11', ratio(large, small), 1.5),
  ];
}

function pixelsOf({ folder }: Timing): Float32Array {
  return new Float32Array(readFileSync(join(folder, 'out.dat')).buffer);
}
