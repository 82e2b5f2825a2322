// Each step straight from its definition, in doubles and with no thought for speed.
// A profile here is a list of traces.

export const range = (count) => Array.from({ length: count }, (_, i) => i);
export const sum = (values) => values.reduce((a, b) => a + b, 0);
export const mean = (values) => sum(values) / values.length;
const around = (values, i, half) => values.slice(Math.max(0, i - half), i + half + 1);
export const meanTrace = (traces) => traces[0].map((_, i) => mean(traces.map((trace) => trace[i])));
const less = (trace, other) => trace.map((value, i) => value - other[i]);

export function valueAt(trace, position) {
  if (position < 0 || position > trace.length - 1 + 1e-9) return 0;
  const i = Math.floor(position);
  return trace[i] + (position - i) * ((trace[i + 1] ?? trace[i]) - trace[i]);
}

export function subtractMeanTrace(traces, windowLength) {
  const half = windowLength === undefined ? Infinity : Math.floor(windowLength / 2);
  return traces.map((trace, j) => less(trace, meanTrace(around(traces, j, half))));
}

export function timeVaryingGain(trace, dt, a, b, start) {
  return trace.map((value, i) => {
    const t = ((i + 2 - start) * dt) / 1000;
    return i + 1 < start ? value : value * (a * t + Math.exp(b * t));
  });
}

export function dcRemoval(trace, start) {
  const tail = trace.slice(start - 1);
  const level = mean(tail);
  const sigma =
    tail.length > 1 ? Math.sqrt(sum(tail.map((v) => (v - level) ** 2)) / (tail.length - 1)) : 0;
  const mu = mean(trace);
  return trace.map((v) => (v > mu + sigma ? v - sigma : v < mu - sigma ? v + sigma : mu));
}

export function dcShift(trace, start) {
  const offset = mean(trace.slice(start - 1));
  return trace.map((value) => value - offset);
}

export const halfWindow = (window, dt) => Math.max(1, Math.round(window / (2 * dt)));

export function dewow(trace, half) {
  return trace.map((value, i) => value - mean(around(trace, i, half)));
}

export function agc(trace, half) {
  const floor = 1e-9 * Math.max(...trace.map(Math.abs));
  return trace.map((value, i) => {
    const rms = Math.sqrt(mean(around(trace, i, half).map((v) => v * v)));
    return floor === 0 ? 0 : value / Math.max(rms, floor);
  });
}

/** A discrete Fourier transform by halving; `sign` is −1 forwards. Unscaled. */
export function transform(re, im, sign) {
  const n = re.length;
  if (n === 1) return [re, im];
  const half = (parity) =>
    transform(...[re, im].map((part) => part.filter((_, i) => i % 2 === parity)), sign);
  const [[evenRe, evenIm], [oddRe, oddIm]] = [half(0), half(1)];
  const [outRe, outIm] = [[], []];
  for (let k = 0; k < n; k++) {
    const [cos, sin, m] = [
      Math.cos((2 * Math.PI * k) / n),
      sign * Math.sin((2 * Math.PI * k) / n),
      k % (n / 2),
    ];
    outRe.push(evenRe[m] + cos * oddRe[m] - sin * oddIm[m]);
    outIm.push(evenIm[m] + cos * oddIm[m] + sin * oddRe[m]);
  }
  return [outRe, outIm];
}

/** Pads to a power of two, multiplies bin k of n by `factor(k, n)`, and transforms back. */
function filtered(trace, factor) {
  const n = 2 ** Math.ceil(Math.log2(Math.max(4, 2 * trace.length)));
  const [re, im] = transform(
    range(n).map((i) => trace[i] ?? 0),
    Array(n).fill(0),
    -1,
  );
  const factors = range(n).map((k) => factor(k, n));
  const back = transform(
    factors.map(([a, b], k) => re[k] * a - im[k] * b),
    factors.map(([a, b], k) => re[k] * b + im[k] * a),
    1,
  );
  return back.map((part) => part.slice(0, trace.length).map((value) => value / n));
}

export function envelope(trace) {
  const [re, im] = filtered(trace, (k, n) => [k === 0 || k === n / 2 ? 1 : k < n / 2 ? 2 : 0, 0]);
  return re.map((value, i) => Math.hypot(value, im[i]));
}

export function firstBreak(trace, threshold) {
  const sorted = trace.toSorted((a, b) => a - b);
  const median = (sorted[(trace.length - 1) >> 1] + sorted[trace.length >> 1]) / 2;
  const a = trace.map((value) => Math.abs(value - median));
  const limit = threshold * Math.max(...a);
  if (limit === 0) return undefined;
  const i = a.findIndex((value) => value >= limit);
  return i === 0 ? 0 : i - (a[i] - limit) / (a[i] - a[i - 1]);
}

export function kirchhoff(traces, { dt, dx, velocity, aperture = Infinity }) {
  const u = velocity / 2;
  const derived = traces.map(
    (trace) =>
      filtered(trace, (k, n) => {
        const omega = (2 * Math.PI * (k <= n / 2 ? k : k - n)) / (n * dt);
        const size = Math.sqrt(Math.abs(omega) / 2);
        return [size, -Math.sign(omega) * size];
      })[0],
  );
  const term = (trace, away, tau) => {
    if (away > aperture || tau === 0) return 0;
    const t = Math.hypot(tau, away / u);
    const taper = away > 0.9 * aperture ? Math.cos(5 * Math.PI * (away / aperture - 0.9)) ** 2 : 1;
    return (taper * valueAt(trace, t / dt) * (tau / t) * dx) / (u * Math.sqrt(2 * Math.PI * t));
  };
  // A curve has left the record by this many traces away.
  const reach = Math.ceil((u * traces[0].length * dt) / dx);
  const near = (x) =>
    range(2 * reach + 1)
      .map((k) => x + k - reach)
      .filter((j) => derived[j]);
  return traces.map((own, x) =>
    own.map((_, i) => sum(near(x).map((j) => term(derived[j], Math.abs(j - x) * dx, i * dt)))),
  );
}

/** With no interpolation: the spectrum is evaluated at each mapped frequency by its defining sum. */
export function stolt(traces, { dt, dx, velocity }, [lineLength, timeLength]) {
  const samples = traces[0].length;
  const columns = range(samples).map((i) =>
    transform(
      range(lineLength).map((j) => traces[j]?.[i] ?? 0),
      Array(lineLength).fill(0),
      -1,
    ),
  );
  const signed = (k, n) => (k <= n / 2 ? k : k - n);
  const rows = range(lineLength).map((k) => {
    const lateral = ((velocity / 2) * 2 * Math.PI * signed(k, lineLength)) / (lineLength * dx);
    const [re, im] = [Array(timeLength).fill(0), Array(timeLength).fill(0)];
    for (let m = 0; m < timeLength; m++) {
      const output = (2 * Math.PI * signed(m, timeLength)) / (timeLength * dt);
      const omega = (Math.sign(output) || 1) * Math.hypot(output, lateral);
      const factor = Math.abs(omega) > Math.PI / dt + 1e-9 ? 0 : omega === 0 ? 1 : output / omega;
      for (let i = 0; i < samples && factor > 0; i++) {
        const [cos, sin] = [Math.cos(omega * i * dt), -Math.sin(omega * i * dt)];
        re[m] += factor * (columns[i][0][k] * cos - columns[i][1][k] * sin);
        im[m] += factor * (columns[i][0][k] * sin + columns[i][1][k] * cos);
      }
    }
    return transform(re, im, 1);
  });
  const back = range(samples).map(
    (i) =>
      transform(
        rows.map(([re]) => re[i]),
        rows.map(([, im]) => im[i]),
        1,
      )[0],
  );
  return traces.map((_, j) => back.map((column) => column[j] / (lineLength * timeLength)));
}
