import { extensionOf } from '../../bytes/names';
import type { Reading } from '../../opening/reading';
import { parseCor } from '../../positions/cor';
import { readGpsSidecar } from '../../positions/gps-sidecar';
import { detectByteOrder } from '../../samples/byte-order';
import { sampleTypes, type ByteOrder } from '../../samples/layout';
import { decodeText } from '../../text/decode-text';
import { positive } from '../../text/numbers';
import type { Description } from '../format';
import { parseMrk } from './mrk';
import { describeSurvey, splitRad, timeAxis } from './rad';

export async function describeMala(reading: Reading): Promise<Description> {
  const fields = await reading.fields(splitRad);
  const { samples, sampleIntervalNs, statedWindowNs } = timeAxis(fields, reading.warn);
  // Both kinds of data may share one header, so only the extension tells them apart.
  const type = extensionOf(reading.data.name) === '.rd7' ? 'int32' : 'int16';
  const width = sampleTypes[type].bytes;
  const stride = samples * width;
  const stated = positive(fields.number('LAST TRACE'));
  const traces = reading.countTraces({ samples, offset: 0, stride, stated });
  const byteOrder = reading.options.byteOrder ?? (await guessByteOrder(reading, width));
  const gps = await readGpsSidecar(reading, await reading.find(['.cor']), parseCor);
  const marks = await reading.optional(await reading.find(['.mrk']), (bytes) =>
    parseMrk(decodeText(bytes)),
  );
  return {
    profile: { samples, traces, sampleIntervalNs, ...describeSurvey(fields), ...gps, marks },
    layout: { type, byteOrder, offset: 0, rowStride: stride },
    statedWindowNs,
  };
}

async function guessByteOrder(reading: Reading, width: number): Promise<ByteOrder> {
  const order = reading.hasSidecar ? 'little' : await detectByteOrder(reading.bytes, width);
  if (order === 'big') {
    reading.warn(
      'The samples look big-endian, and are read so. --byte-order little overrides that.',
    );
  }
  return order;
}
