import { layerStatistics, type DepthStatistics, type Layer } from '@gpr/layers/browser';
import { counted, Notice } from '@web/ui';
import type { JSX } from 'preact';
import { formatFixed } from '../numbers';
import { activeLayer, pickedLayers } from '../picks/layers';
import { panel } from '../state/page';
import { depth } from '../state/scales';
import { opened, result } from '../state/store';
import { Warnings } from './warnings';

const rows: Record<string, [keyof DepthStatistics, keyof DepthStatistics]> = {
  Mean: ['meanDepthMeters', 'meanSweGcm2'],
  'Std. dev.': ['stddevDepthMeters', 'stddevSweGcm2'],
  Minimum: ['minDepthMeters', 'minSweGcm2'],
  Maximum: ['maxDepthMeters', 'maxSweGcm2'],
};

/** Depth and water equivalent of the chosen layer. */
export function Statistics(): JSX.Element | null {
  const layer = pickedLayers.value.find(({ name }) => name === activeLayer.value?.name);
  if (!layer) return null;
  return (
    <section class="stack statistics" aria-label="Statistics">
      <div class="row">
        <h3 class="grow one-line">{layer.name}</h3>
        <span class="hint">{counted(layer.points.length, 'point')}</span>
      </div>
      <Table layer={layer} />
    </section>
  );
}

function Table({ layer }: { layer: Layer }): JSX.Element {
  const { value, fault } = depth.value ?? {};
  if (fault) return <Notice tone="error">{fault}</Notice>;
  if (!value) return <Missing what="a velocity" gives="depths" />;
  const picked = {
    name: opened.value!.entry.name,
    profile: result.value!.profile,
    layers: [layer],
  };
  const { pooled, warnings } = layerStatistics([picked], value.options);
  return (
    <>
      <table>
        <thead>
          <tr>
            <td />
            <th>Depth m</th>
            <th title="Snow water equivalent. 1 g/cm² is 10 mm of water">Water g/cm²</th>
          </tr>
        </thead>
        <tbody>
          {Object.entries(rows).map(([name, [ofDepth, ofWater]]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{formatFixed(pooled[ofDepth], 3)}</td>
              <td>{formatFixed(pooled[ofWater], 2)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {value.options.density === undefined && (
        <Missing what="a density" gives="the water equivalent" />
      )}
      <Warnings of={warnings} />
    </>
  );
}

function Missing({ what, gives }: { what: string; gives: string }): JSX.Element {
  return (
    <p class="hint">
      <button type="button" class="link" onClick={() => (panel.value = 'Depth')}>
        Set {what}
      </button>{' '}
      to get {gives}.
    </p>
  );
}
