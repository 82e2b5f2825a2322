import type { Reading } from '../../opening/reading';
import { sampleTypes } from '../../samples/layout';
import { pump } from '../../writing/pump';
import type { Description, Format, Writer } from '../format';
import { inherit, readParent } from '../mala/parent';
import { formatNpyHeader, readNpyHeader } from './header';

async function describeNpy(reading: Reading): Promise<Description> {
  const { type, byteOrder, fortranOrder, shape, offset } = await readNpyHeader(reading);
  const [stated = 0, samples = 0] = shape.length === 1 ? [1, ...shape] : shape;
  if (shape.length > 2 || stated * samples === 0) {
    const message = `Its shape is (${shape.join(', ')}), but a profile's is (traces, samples).`;
    throw reading.fault(message, 'unsupported');
  }
  const width = sampleTypes[type].bytes;
  const held = reading.countTraces({ samples, offset, stride: samples * width, stated });
  if (fortranOrder && held < stated) {
    throw reading.fault('It is cut short, which in Fortran order takes samples from every trace.');
  }
  const own = { samples, traces: Math.min(held, stated) };
  const parent = reading.options.header && (await readParent(reading, reading.options.header));
  const rows = fortranOrder
    ? { rowStride: stated * width, upright: { step: 1 } }
    : { rowStride: samples * width };
  return {
    profile: parent ? inherit(own, parent, reading) : own,
    layout: { type, byteOrder, offset, ...rows },
    parentSamples: parent?.samples,
  };
}

/** Blocks are already what the file holds, so they are written from where they lie. */
const write: Writer['write'] = async (source, sink, options) => {
  const { traces, samples } = source.profile;
  const header = formatNpyHeader(traces, samples);
  await sink.write(header, 0);
  await pump(source, options, ({ data, firstTrace }) => {
    const bytes = new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
    return sink.write(bytes, header.length + firstTrace * samples * 4);
  });
  return {};
};

export const npy: Format = {
  name: 'npy',
  title: 'NumPy',
  dataExtensions: ['.npy'],
  sidecarExtensions: [],
  takes: ['header'],
  describe: describeNpy,
  writers: [{ extension: '.npy', companionExtensions: [], write }],
};
