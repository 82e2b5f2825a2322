import fc from 'fast-check';
import * as filters from './index';
import * as plain from './test/plain';
import { anyProfile, noise, relativeError, ricker, synthetic, tracesOf } from './test/profiles';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 20261221, numRuns: 40 });
const share = fc.double({ min: 0, max: 1, noNaN: true });
const between = (lowest, highest, part) => lowest + Math.round(part * (highest - lowest));
const eachTrace = (radargram, change) => tracesOf(radargram).map(change);

describe('each step agrees with plain double-precision code', () => {
  test('subtract_mean_trace, running and total', () => {
    holds(anyProfile({ fewest: 2 }), fc.option(share, { nil: undefined }), (raw, part) => {
      const windowLength = part === undefined ? undefined : between(2, raw.traces, part);
      const expected = plain.subtractMeanTrace(tracesOf(raw), windowLength);
      expect(
        relativeError(filters.subtractMeanTrace(raw, { windowLength }), expected),
      ).toBeLessThan(1e-7);
    });
  });

  test.each([2, 15, 16, 17, 61])(
    'a running mean of %i across the edges of chunks',
    (windowLength) => {
      const raw = noise(70, 2051);
      const expected = plain.subtractMeanTrace(
        tracesOf(raw).map((trace) => trace.slice(-5)),
        windowLength,
      );
      const actual = filters.subset(filters.subtractMeanTrace(raw, { windowLength }), {
        firstSample: 2046,
      });
      expect(relativeError(actual, expected)).toBeLessThan(1e-7);
    },
  );

  test('a running mean of raw counts, across the edges of chunks and then a fraction', () => {
    const raw = noise(150, 2051);
    raw.data = raw.data.map(Math.round).with(121 * 2051 - 1, 0.5);
    const narrow = (line) => filters.subset(line, { firstSample: 2046 });
    const expected = plain.subtractMeanTrace(tracesOf(narrow(raw)), 21);
    expect(
      relativeError(narrow(filters.subtractMeanTrace(raw, { windowLength: 21 })), expected),
    ).toBeLessThan(1e-7);
  });

  test.each([NaN, 1e30])('%d in the middle of a long line stays inside its window', (odd) => {
    const raw = noise(200, 2051);
    raw.data[100 * 2051 - 1] = odd;
    const last = (line) => filters.subset(line, { firstSample: 2050 });
    const expected = plain.subtractMeanTrace(tracesOf(last(raw)), 21).flat();
    const actual = last(filters.subtractMeanTrace(raw, { windowLength: 21 })).data;
    const isWrong = (value, j) => Math.abs(j - 99) > 10 && !(Math.abs(value - expected[j]) < 1e-3);
    expect(actual.findIndex(isWrong)).toBe(-1);
  });

  test('a running mean does not drift on a long profile with a large offset', () => {
    const raw = noise(300_000, 3);
    raw.data = raw.data.map((value) => 1e6 + value / 100);
    const actual = filters.subset(filters.subtractMeanTrace(raw, { windowLength: 60 }), {
      firstTrace: 299_900,
    });
    const expected = plain
      .subtractMeanTrace(tracesOf(filters.subset(raw, { firstTrace: 299_800 })), 60)
      .slice(100);
    expect(relativeError(actual, expected)).toBeLessThan(1e-7);
  });

  test('whole counts, which take a quicker path, give the same bits as any other values', () => {
    holds(
      anyProfile({ fewest: 2, traces: 90 }),
      share,
      fc.constantFrom(1, 100, 4000),
      fc.nat(),
      (line, part, scale, place) => {
        const whole = { ...line, data: line.data.map((value) => Math.round(value * scale)) };
        if (place % 2) whole.data[place % whole.data.length] = 0.25;
        const fractional = { ...whole, data: whole.data.map((value) => value / 2 ** 30) };
        const options = { windowLength: between(2, line.traces, part) };
        const expected = filters
          .subtractMeanTrace(fractional, options)
          .data.map((value) => value * 2 ** 30 + 0);
        expect(filters.subtractMeanTrace(whole, options).data.map((value) => value + 0)).toEqual(
          expected,
        );
      },
    );
  });

  test.each([NaN, Infinity, 1e30])('%d has no effect outside its window', (odd) => {
    const clean = noise(200, 41);
    const raw = { ...clean, data: clean.data.with(50 * 41 + 20, odd) };
    const changed = (filter) => {
      const [before, after] = [filter(clean).data, filter(raw).data];
      return plain.range(after.length).filter((at) => !(Math.abs(after[at] - before[at]) < 1e-3));
    };
    const near = (step) => [-2, -1, 0, 1, 2].map((away) => 50 * 41 + 20 + away * step);
    expect(changed((line) => filters.subtractMeanTrace(line, { windowLength: 5 }))).toEqual(
      near(41),
    );
    expect(changed((line) => filters.dewow(line, { window: 0.4 }))).toEqual(near(1));
  });

  test('time_varying_gain', () => {
    holds(anyProfile(), share, share, share, (raw, a, b, part) => {
      const options = {
        linearGain: 1000 * a,
        exponentialGain: 1000 * b,
        startSample: between(1, raw.samples, part),
      };
      const expected = eachTrace(raw, (trace) =>
        plain.timeVaryingGain(trace, 0.1, ...Object.values(options)),
      );
      expect(relativeError(filters.timeVaryingGain(raw, options), expected)).toBeLessThan(2e-7);
    });
  });

  test('the largest usable gain that an overflow names is just that', () => {
    const raw = noise(3, 1000, 1, { sampleIntervalNs: 0.5 });
    const gained = (exponentialGain) => filters.timeVaryingGain(raw, { exponentialGain });
    let usable;
    try {
      gained(1000);
    } catch (error) {
      usable = Number(/largest usable exponential_gain is ([\d.]+)\./.exec(error.message)[1]);
    }
    expect(gained(usable).data.every(Number.isFinite)).toBe(true);
    expect(() => gained(usable + 0.02)).toThrow('overflows float32');
  });

  test.each(['dcRemoval', 'dcShift'])('%s, with and without a large offset', (name) => {
    holds(anyProfile(), share, fc.constantFrom(0, 1e6), (raw, part, offset) => {
      const shifted = { ...raw, data: raw.data.map((value) => value + offset) };
      const startSample = between(1, raw.samples, part);
      const expected = eachTrace(shifted, (trace) => plain[name](trace, startSample));
      expect(relativeError(filters[name](shifted, { startSample }), expected, 1000)).toBeLessThan(
        2e-7,
      );
    });
  });

  test.each(['dewow', 'agc'])('%s', (name) => {
    holds(anyProfile(), share, (raw, part) => {
      const window = 0.01 + 20 * part;
      const expected = eachTrace(raw, (trace) => plain[name](trace, plain.halfWindow(window, 0.1)));
      expect(relativeError(filters[name](raw, { window }), expected)).toBeLessThan(4e-7);
    });
  });

  test('agc keeps a quiet tail after a strong direct wave', () => {
    const raw = synthetic(1, 300, (_, i) => Math.sin(i) * (i < 40 ? 1e7 : 0.1));
    expect(
      relativeError(
        filters.agc(raw, { window: 2 }),
        eachTrace(raw, (trace) => plain.agc(trace, 10)),
      ),
    ).toBeLessThan(4e-7);
  });

  test('agc passes over a gap when it finds the peak', () => {
    const raw = synthetic(2, 20, (j, i) => (i === 0 ? [NaN, Infinity][j] : 3));
    const tail = filters.subset(filters.agc(raw, { window: 0.2 }), { firstSample: 2 });
    expect([...tail.data]).toEqual(Array(36).fill(expect.closeTo(1, 6)));
  });

  test('envelope', () => {
    holds(anyProfile({ traces: 9 }), (raw) => {
      expect(relativeError(filters.envelope(raw), eachTrace(raw, plain.envelope))).toBeLessThan(
        1e-6,
      );
    });
  });

  test('band_pass has the Butterworth response at every order', () => {
    holds(fc.integer({ min: 1, max: 8 }), share, share, share, (order, a, b, c) => {
      const [low, frequency] = [100 + 900 * a, 50 + 4000 * c];
      const high = low * (1.5 + 3 * b);
      const [f, f1, f2] = [frequency, low, high].map((megahertz) =>
        Math.tan(Math.PI * megahertz * 1e-4),
      );
      const gain = 1 / (1 + ((f * f - f1 * f2) / (f * (f2 - f1))) ** (2 * order));
      const raw = synthetic(1, 12_000, (_, i) => Math.sin(2 * Math.PI * frequency * i * 1e-4));
      const middle = (line) => filters.subset(line, { firstSample: 5900, lastSample: 6100 });
      const expected = eachTrace(middle(raw), (trace) => trace.map((value) => value * gain));
      expect(
        relativeError(middle(filters.bandPass(raw, { low, high, order })), expected, 1),
      ).toBeLessThan(1e-6);
    });
  });

  test('time_zero, by each trace', () => {
    holds(anyProfile(), share, (raw, part) => {
      fc.pre(raw.samples > 1);
      const threshold = 0.05 + 0.9 * part;
      const picks = eachTrace(raw, (trace) => plain.firstBreak(trace, threshold));
      const samples = raw.samples - Math.ceil(Math.max(...picks));
      const expected = eachTrace(raw, (trace, j) =>
        plain.range(samples).map((i) => plain.valueAt(trace, picks[j] + i)),
      );
      expect(
        relativeError(filters.timeZero(raw, { threshold, perTrace: true }), expected, 1000),
      ).toBeLessThan(1e-6);
    });
  });

  test('stack', () => {
    holds(anyProfile(), fc.integer({ min: 1, max: 50 }), (raw, count) => {
      const groups = plain.range(Math.ceil(raw.traces / count));
      const expected = groups.map((m) =>
        plain.meanTrace(tracesOf(raw).slice(m * count, (m + 1) * count)),
      );
      expect(relativeError(filters.stack(raw, { count }), expected)).toBeLessThan(1e-7);
    });
  });

  test('kirchhoff', () => {
    const aperture = fc.option(
      share.map((part) => 0.011 + part / 5),
      { nil: undefined },
    );
    holds(anyProfile({ traces: 22, samples: 40 }), aperture, (raw, aperture) => {
      const expected = plain.kirchhoff(tracesOf(raw), {
        dt: 0.1,
        dx: 0.0107,
        velocity: 0.1,
        aperture,
      });
      const actual = filters.kirchhoff(
        { ...raw, traceSpacingM: 0.0107 },
        { velocity: 0.1, aperture },
      );
      expect(relativeError(actual, expected)).toBeLessThan(1e-5);
    });
  });

  test.each([
    ['fine', 0.0017, 1100, 6],
    ['coarse', 0.0213, 1300, 21],
  ])(
    'kirchhoff on a %s grid, across the edges of stretches and blocks',
    (_, dx, traces, samples) => {
      const raw = noise(traces, samples, 1, { traceSpacingM: dx });
      const expected = plain.kirchhoff(tracesOf(raw), { dt: 0.1, dx, velocity: 0.1 });
      expect(relativeError(filters.kirchhoff(raw, { velocity: 0.1 }), expected)).toBeLessThan(1e-5);
    },
  );

  const hyperbola = (apex, t0) => (j, i) =>
    ricker(i * 0.1 - Math.hypot(t0, ((j - apex) * 0.02) / 0.05), 1);

  test.each([64, 61, 35])('stolt, with %i samples', (samples) => {
    const raw = synthetic(27, samples, hyperbola(9, 2), { traceSpacingM: 0.02 });
    const expected = plain.stolt(tracesOf(raw), { dt: 0.1, dx: 0.02, velocity: 0.1 }, [128, 256]);
    expect(relativeError(filters.stolt(raw, { velocity: 0.1 }), expected)).toBeLessThan(0.01);
  });

  test('stolt in blocks is within 1 % of stolt on a whole line', () => {
    const events = [
      hyperbola(850, 8),
      hyperbola(905, 15),
      hyperbola(960, 4),
      (_, i) => ricker(i * 0.1 - 20),
    ];
    const valueAt = (j, i) => events.reduce((sum, event) => sum + event(j, i), 0);
    const raw = synthetic(1300, 256, valueAt, { traceSpacingM: 0.02 });
    const whole = filters.stolt(filters.subset(raw, { firstTrace: 600, lastTrace: 1199 }), {
      velocity: 0.1,
    });
    const actual = filters.subset(filters.stolt(raw, { velocity: 0.1 }), {
      firstTrace: 700,
      lastTrace: 1099,
    });
    expect(
      relativeError(actual, filters.subset(whole, { firstTrace: 100, lastTrace: 499 })),
    ).toBeLessThan(0.01);
  });

  test.each(['stolt', 'kirchhoff'])(
    '%s of a subset in time uses the times of the original',
    (name) => {
      const raw = synthetic(60, 256, hyperbola(30, 12), { traceSpacingM: 0.02 });
      const cut = (line) => filters.subset(line, { firstSample: 51 });
      const migrate = (line) => filters[name](line, { velocity: 0.1 });
      expect(relativeError(migrate(cut(raw)), cut(migrate(raw)))).toBeLessThan(0.005);
    },
  );
});
