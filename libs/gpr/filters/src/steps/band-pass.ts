import { defineStep } from '../declare/define-step';
import { refusal, timeAxis } from '../declare/limits';
import { integer, number } from '../declare/settings';
import { butterworthBand } from '../signal/butterworth';
import { inLanes, ROW_BYTES } from '../signal/lanes';

/** Each end is extended by so many periods of the low corner, for the filter to settle in. */
const SETTLING_PERIODS = 3;
/** Below this share of the Nyquist frequency, even doubles cannot place the poles. */
const FINEST = 1e-6;

/**
 * A Butterworth band-pass run forwards and backwards, so that no reflector moves.
 *
 * @example bandPass(raw, { low: 200, high: 900 });
 */
export const bandPass = defineStep({
  name: 'band_pass',
  summary: 'Keeps a band of frequencies, with a zero-phase Butterworth filter.',
  parameters: {
    low: number({
      about: 'Low corner, where the amplitude is halved',
      unit: 'MHz',
      required: true,
      above: 0,
    }),
    high: number({ about: 'High corner', unit: 'MHz', required: true, above: 0 }),
    order: integer({ about: 'Steepness of the flanks', default: 4, min: 1, max: 16 }),
  },
  plan({ low, high, order }, input, { warn }) {
    const { samples } = input.profile;
    const rate = 1000 / timeAxis(input.profile).dt;
    checkCorners(low, high, rate / 2);
    if (high < rate / samples)
      warn(`${high} MHz is less than one cycle in a trace. The corners are in MHz.`);

    const sections = butterworthBand(low / rate, high / rate, order);
    const gain = sections.reduce((product, section) => product * section.gain, 1);
    const pad = Math.min(samples - 1, Math.ceil((SETTLING_PERIODS * rate) / low));
    const rows = samples + 2 * pad;
    return inLanes(input, pad + 1, ({ kernels }) => (lanes) => {
      const first = lanes - pad * ROW_BYTES;
      const last = first + (rows - 1) * ROW_BYTES;
      kernels.reflectEnds(lanes, samples, pad);
      for (const { a1, a2 } of sections) kernels.bandSection(first, rows, 1, a1, a2);
      // On the way back, nothing needs the rows before the first sample.
      for (const { a1, a2 } of sections) kernels.bandSection(last, rows - pad, -1, a1, a2);
      kernels.scaleLanes(lanes, samples, gain ** 2);
    });
  },
});

function checkCorners(low: number, high: number, nyquist: number): void {
  if (low >= high) throw refusal(`low (${low} MHz) must be below high (${high} MHz).`);
  if (Math.min(low, high - low) < nyquist * FINEST) {
    const finest = (nyquist * FINEST).toPrecision(2);
    throw refusal(
      `low and the width of the band must each be ${finest} MHz or more. The corners are in MHz.`,
    );
  }
  if (high >= nyquist) {
    const limit = Math.floor(nyquist * 10) / 10;
    throw refusal(
      `high is ${high} MHz, but the Nyquist frequency is ${limit} MHz. Give corners below that.`,
    );
  }
}
