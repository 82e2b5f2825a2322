import { reverse, subset, timeZero } from '@gpr/filters';
import { moveLayers } from './move-layers';

const data = Float32Array.from({ length: 200 }, (_, k) => k);
const whole = { data, traces: 20, samples: 10, sampleIntervalNs: 1 };
const picked = subset(whole, { firstTrace: 2, firstSample: 1 });
const layers = [{ name: 'Firn', points: [{ trace: 7, sample: 5 }] }];
const valueAt = (profile, { trace, sample }) => profile.data[trace * profile.samples + sample];

describe('moveLayers', () => {
  it('keeps a point on its sample through a subset and a reversal', () => {
    const result = reverse(subset(picked, { firstTrace: 3, lastTrace: 15, firstSample: 2 }));
    const [{ points }] = moveLayers(layers, picked, result);
    expect(valueAt(result, points[0])).toBe(96);
  });

  it('refuses a step that moves samples', () => {
    const result = timeZero(picked, { at: 3 });
    expect(() => moveLayers(layers, picked, result)).toThrow('after time_zero');
  });
});
