import { Button, Facts, FileButton, Notice, ParameterForm } from '@web/ui';
import type { JSX } from 'preact';
import { loadLayerFiles } from '../files/layer-files';
import { formatFixed } from '../numbers';
import { warnings } from '../picks/follow-guides';
import { hyperbola, hyperbolaTool } from '../picks/hyperbola-tool';
import { addLayer } from '../picks/layers';
import { guide, guidedTool, polylineTool, setGuide } from '../picks/line-tools';
import { chooseTool, tool } from '../picks/tools';
import { changeSettings, layers, settings } from '../state/store';
import { guideParameters } from './declarations';
import { LayerRow } from './layer-row';
import { Statistics } from './statistics';
import { Warnings } from './warnings';

export function PickPanel(): JSX.Element {
  return (
    <div class="panel-body stack sections">
      {tool.value === hyperbolaTool && <HyperbolaFit />}
      <Layers />
      {tool.value === guidedTool && <Warnings of={warnings.value} />}
      <Statistics />
      {tool.value === guidedTool && (
        <section class="stack">
          <h3>Guided lines</h3>
          <ParameterForm
            parameters={guideParameters}
            values={{ ...guide.value }}
            onChange={setGuide}
          />
        </section>
      )}
    </div>
  );
}

function Layers(): JSX.Element {
  function startLayer(): void {
    addLayer();
    if (tool.value !== guidedTool) chooseTool(polylineTool);
  }
  return (
    <section class="stack">
      <h3>Layers</h3>
      {layers.value.length === 0 ? (
        <p class="hint">Trace a layer with the Polyline or Guided tool, or load ENVI regions.</p>
      ) : (
        <ul class="cards layers" aria-label="Layers">
          {layers.value.map((layer) => (
            <LayerRow key={layer.id} layer={layer} />
          ))}
        </ul>
      )}
      <div class="even">
        <Button icon="add" onClick={startLayer}>
          New layer
        </Button>
        <FileButton icon="upload" multiple onFiles={(files) => void loadLayerFiles(files)}>
          Load layers
        </FileButton>
      </div>
    </section>
  );
}

function HyperbolaFit(): JSX.Element {
  const { value: fit, fault } = hyperbola.value ?? {};
  const velocity = fit && Number(fit.velocity.toPrecision(4));
  const inUse = settings.value.velocityFrom === 'velocity' && settings.value.velocity === velocity;
  return (
    <section class="stack" aria-label="Hyperbola">
      <h3>Hyperbola</h3>
      {!hyperbola.value && (
        <p class="hint">
          A pipe or a stone shows as a hyperbola, whose width gives the velocity. Set the first
          arrival or add the Time zero step before you fit one.
        </p>
      )}
      {fault && <Notice tone="warning">{fault}</Notice>}
      {fit && (
        <>
          <Facts
            facts={{
              Velocity: `${formatFixed(fit.velocity, 4)} m/ns`,
              Depth: `${formatFixed(fit.depthM, 2)} m`,
              Apex: `${formatFixed(fit.apexDistanceM, 2)} m, ${formatFixed(fit.apexTimeNs, 2)} ns`,
            }}
          />
          <Button
            kind="primary"
            disabled={inUse}
            onClick={() => changeSettings({ velocityFrom: 'velocity', velocity })}
          >
            {inUse ? 'This velocity is in use' : 'Use this velocity'}
          </Button>
          <Warnings of={fit.warnings} />
        </>
      )}
    </section>
  );
}
