import { scratchFolder, startGpr } from '@tools/testing';
import { createHash } from 'node:crypto';
import { cpSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { linePoints } from '../../../apps/viewer/src/picks/layer';
import { parseSession } from '../../../apps/viewer/src/state/session';
import { sample } from './test/contents';

it("finds and reads the viewer's saved work of format 1", async () => {
  const profile = realpathSync(sample('profiles-1/npy.npy'));
  // Where work is kept is part of the format.
  const state = scratchFolder();
  const key = createHash('sha256').update(profile).digest('hex').slice(0, 32);
  cpSync(sample('viewer-1.json'), join(state, 'gpr/viewer', `${key}.json`));

  const viewer = await startGpr(['view', profile, '--no-open'], { env: { XDG_STATE_HOME: state } });
  const text = await fetch(`${viewer.url}/api/sessions/${key}`)
    .then((reply) => reply.text())
    .finally(() => viewer.stop());

  const { steps, settings, layers } = parseSession(text).work;
  expect(steps).toMatchObject([{ step: 'dewow', parameters: { window: 4 }, enabled: true }]);
  expect(settings).toMatchObject({ velocityFrom: 'velocity', velocity: 0.1 });
  expect(layers).toMatchObject([{ name: 'Base', visible: true }]);
  const [drawn, guided] = layers[0].lines.map(linePoints);
  const tracesFrom = (first) => Array.from({ length: 21 }, (_, k) => first + k);
  expect(drawn).toEqual(tracesFrom(10).map((trace) => ({ trace, sample: 40 })));
  expect(guided.map(({ trace }) => trace)).toEqual(tracesFrom(100));
  // The layer that it followed, in samples of 0.2 ns.
  for (const point of guided) {
    expect(point.sample).toBeCloseTo((36 + 1.5 * Math.sin(point.trace / 60)) / 0.2, 1);
  }
});
