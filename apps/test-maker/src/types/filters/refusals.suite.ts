import { containing, throws, type Suite } from '../../suite';
import type { Input, run } from './maker';

const data = [
  [1, 2, 3, 4],
  [5, 6, 7, 9],
  [2, 4, 6, 8],
];
const spaced = { traceSpacingM: 0.1 };
const timeless = { sampleIntervalNs: undefined };
const knots = (...metres: number[]): Input['profile'] => ({
  distances: metres.map((distanceM, trace) => ({ trace, distanceM })),
});

/** What is wrong, the steps, what the message must say, and what the profile has. */
const refusals: [string, string, string[], Input['profile']?][] = [
  ['a misspelt step', 'dc-remval', ['Did you mean dc-removal']],
  ['an unknown step', 'zzzzzz', ['The steps are', 'dewow']],
  ['a misspelt parameter', 'dewow:windw=3', ['Did you mean window']],
  ['a value with no name', 'dewow:3', ['name=value']],
  ['a decimal comma', 'dewow:window=4,6', ['a point in decimals']],
  ['a parameter given twice', 'dewow:window=1,window=2', ['twice']],
  ['text for a number', 'agc:window=wide', ['agc', 'window', 'wide']],
  ['an infinite number', 'agc:window=Infinity', ['agc', 'window']],
  ['a missing value', 'stolt', ['velocity is required', 'stolt:velocity=<m/ns>'], spaced],
  ['a window of one trace', 'subtract-mean-trace:window-length=1', ['window_length', '2']],
  ['a window with a fraction', 'subtract-mean-trace:window-length=2.5', ['window_length', '2.5']],
  [
    'a window longer than the profile',
    'subtract-mean-trace:window-length=4',
    ['window_length is 4', '3 traces'],
  ],
  ['over 100%', 'subtract-mean-trace:window-length=101%', ['window_length', '101%']],
  ['a negative gain', 'time-varying-gain:linear-gain=-1', ['linear_gain', '-1']],
  ['a gain over 1000', 'time-varying-gain:exponential-gain=1001', ['exponential_gain', '1000']],
  // 9 × e^(4B) reaches 3.4e38 at B = 21.63.
  [
    'a gain that overflows',
    'time-varying-gain:exponential-gain=100',
    ['largest usable exponential_gain is 21.63'],
    { sampleIntervalNs: 1000 },
  ],
  [
    'a power that overflows',
    'power-gain:power=50',
    ['largest usable power is 10.8'],
    { sampleIntervalNs: 1000 },
  ],
  ['a start sample of 0', 'dc-removal:start-sample=0', ['start_sample', '1']],
  ['a start sample past the end', 'dc-shift:start-sample=5', ['start_sample is 5', '4 samples']],
  ['gain with no time axis', 'time-varying-gain', ['--time-window', '--header'], timeless],
  ['a subset past the last trace', 'subset:last-trace=3', ['last_trace is 3', '0 to 2']],
  ['a subset past the last sample', 'subset:first-sample=4', ['first_sample is 4', '0 to 3']],
  ['a subset backwards', 'subset:first-trace=2,last-trace=1', ['comes before']],
  ['a window of 0 ns', 'dewow:window=0', ['window', '0']],
  ['a time zero given two ways', 'time-zero:at=0.1,threshold=0.5', ['not both']],
  ['a time zero past the end', 'time-zero:at=0.31', ['0 to 0.3 ns']],
  [
    'a time zero where nothing breaks',
    'subset:last-sample=0 time-zero',
    ['No trace has a first break'],
  ],
  ['corners the wrong way round', 'band-pass:low=900,high=200', ['must be below high']],
  [
    'a corner at the Nyquist frequency',
    'band-pass:low=200,high=5000',
    ['Nyquist frequency is 5000 MHz'],
  ],
  ['a corner too low to compute', 'band-pass:low=0.001,high=200', ['0.0050 MHz or more']],
  ['a stack of 0', 'stack:count=0', ['count', '1']],
  ['even spacing with no positions', 'even-spacing', ['GPS', '--gps']],
  ['even spacing in one place', 'even-spacing', ['one place'], knots(2, 2, 2)],
  [
    'even spacing on a line that turns back',
    'even-spacing',
    ['turns back at trace 2'],
    knots(0, 2, 1),
  ],
  ['a spacing far too fine', 'even-spacing:spacing=1e-6', ['over the limit'], spaced],
  ['moveout with no separation', 'moveout:velocity=0.1', ['antenna_separation']],
  ['moveout on a gather', 'moveout:velocity=0.1', ['gather'], { surveyMode: 'gather' }],
  ['topography with no elevations', 'topography:velocity=0.1', ['Give elevations']],
  ['too few elevations', 'topography:velocity=0.1,elevations=[1,2]', ['2 elevations for 3 traces']],
  [
    'elevations in four columns',
    'topography:velocity=0.1,elevations=[[1,2,3,4]]',
    ['distance and elevation'],
    spaced,
  ],
  [
    'elevations by distance with no spacing',
    'topography:velocity=0.1,elevations=[[0,1],[1,2]]',
    ['no trace spacing'],
  ],
  [
    'a relief past the limit',
    'topography:velocity=0.1,elevations=[0,0,9000]',
    ['limit is 1048576'],
  ],
  [
    'a step on times after topography',
    'topography:velocity=0.1,elevations=[1,1,1] dewow:window=1',
    ['before topography'],
  ],
  ['a velocity of 0', 'stolt:velocity=0', ['velocity', '0'], spaced],
  ['a velocity above that of light', 'kirchhoff:velocity=100', ['velocity', '0.3'], spaced],
  ['migration with no spacing', 'stolt:velocity=0.1', ['--trace-spacing']],
  [
    'migration with uneven spacing',
    'kirchhoff:velocity=0.1',
    ['Put even_spacing first'],
    knots(0, 1, 3),
  ],
  ['migration of a gather', 'stolt:velocity=0.1', ['gather'], { ...spaced, surveyMode: 'gather' }],
  [
    'an aperture under one spacing',
    'kirchhoff:velocity=0.1,aperture=0.05',
    ['less than the trace spacing'],
    spaced,
  ],
];

export default {
  suiteName: 'Refusals',
  tests: [
    ...refusals.map(([name, steps, pieces, profile]) => ({
      name,
      data,
      ...(profile && { profile }),
      steps: steps.split(' '),
      expect: throws({ message: containing(...pieces) }),
    })),
    {
      name: 'migration of a gap',
      data: [[1], [NaN]],
      profile: spaced,
      steps: ['stolt:velocity=0.1'],
      expect: throws('Trace 1 holds NaN'),
    },
  ],
} satisfies Suite<typeof run>;
