import { readBytes, viewOf, type ByteSource } from '../bytes/byte-source';
import type { ByteOrder } from './layout';

/** Spread along the file, since a recording may begin with empty traces. */
const PROBES = [0, 0.23, 0.51, 0.77];
const PROBE_BYTES = 2048;

/** The byte order of headerless integers: the one in which the traces are by far the smoother. */
export async function detectByteOrder(bytes: ByteSource, width: number): Promise<ByteOrder> {
  const probes = await Promise.all(
    PROBES.map((share) => {
      const offset = Math.floor((bytes.size * share) / width) * width;
      return readBytes(bytes, offset, PROBE_BYTES);
    }),
  );
  const [little, big] = [roughness(probes, width, true), roughness(probes, width, false)];
  // Shape decides first: counts that are shifted left take large steps, yet are smooth.
  if (2 * big.relative < little.relative) return 'big';
  if (2 * little.relative < big.relative) return 'little';
  // Small counts that are shifted left look small the other way round too, but wrap at zero.
  const shift = 2 ** (4 * width);
  if (little.bits % shift === 0 && little.steps < shift * big.steps) return 'little';
  return 8 * big.steps < little.steps ? 'big' : 'little';
}

/**
 * The summed steps between neighbours, their ratio to the summed distances from the mean, and the
 * bits that any value has set.
 */
function roughness(
  probes: readonly Uint8Array[],
  width: number,
  littleEndian: boolean,
): { steps: number; relative: number; bits: number } {
  let [steps, spread, bits] = [0, 0, 0];
  for (const probe of probes) {
    const view = viewOf(probe);
    const values = new Int32Array(Math.floor(probe.length / width));
    let sum = 0;
    for (let i = 0; i < values.length; i++) {
      const at = i * width;
      sum += values[i] =
        width === 2 ? view.getInt16(at, littleEndian) : view.getInt32(at, littleEndian);
    }
    for (let i = 1; i < values.length; i++) {
      steps += Math.abs(values[i]! - values[i - 1]!);
      spread += Math.abs(values[i]! - sum / values.length);
      bits |= values[i]!;
    }
  }
  return { steps, relative: steps / spread, bits };
}
