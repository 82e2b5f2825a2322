import { distanceScale } from '@gpr/depth';
import { Button, Choice, Notice, ParameterField } from '@web/ui';
import type { JSX } from 'preact';
import { formatAmplitude } from '../numbers';
import { depth } from '../state/scales';
import { changeSettings, opened, result, settings } from '../state/store';
import { settingParameters } from './declarations';
import { Warnings } from './warnings';

const sources = { velocity: 'Velocity', permittivity: 'Permittivity', density: 'Density' };
/** In m/ns. */
const typicalVelocities = { Snow: 0.23, Ice: 0.168, 'Dry sand': 0.15, Soil: 0.1 };

export function DepthPanel(): JSX.Element {
  return (
    <div class="panel-body stack sections">
      <Ground />
      <Surface />
      <Distance />
    </div>
  );
}

function Ground(): JSX.Element {
  const { velocityFrom, velocity } = settings.value;
  const { value, fault } = depth.value ?? {};
  const permittivity = Number(opened.value!.profile.header?.permittivity);
  return (
    <section class="stack">
      <h3>Ground</h3>
      <Choice
        label="Depth from"
        value={velocityFrom}
        options={sources}
        onChange={(chosen) => changeSettings({ velocityFrom: chosen })}
      />
      <Setting name={velocityFrom} placeholder="not set" />
      {velocityFrom === 'velocity' && (
        <div class="even" role="group" aria-label="Typical velocities">
          {Object.entries(typicalVelocities).map(([ground, typical]) => (
            <Button
              key={ground}
              title={`Typically ${typical} m/ns`}
              pressed={velocity === typical}
              onClick={() => changeSettings({ velocity: typical })}
            >
              {ground}
            </Button>
          ))}
        </div>
      )}
      {permittivity > 1 && !value && (
        <Button onClick={() => changeSettings({ velocityFrom: 'permittivity', permittivity })}>
          Use the header’s permittivity: {permittivity}
        </Button>
      )}
      <Setting name={velocityFrom === 'density' ? 'relation' : 'density'} />
      {value && <p class="hint">Depths use {value.scale.ground.description}.</p>}
      {fault && <Notice tone="error">{fault}</Notice>}
    </section>
  );
}

function Surface(): JSX.Element {
  const { profile } = opened.value!;
  const { antennaSeparationM, headerTimeZeroNs, sampleIntervalNs, sampleOffset = 0 } = profile;
  const inHeader =
    headerTimeZeroNs && sampleIntervalNs
      ? sampleOffset + Math.round(headerTimeZeroNs / sampleIntervalNs)
      : 0;
  const isSet = result.value!.profile.timeZero !== undefined;
  return (
    <section class="stack">
      <h3>Surface</h3>
      <Setting name="firstArrival" />
      {inHeader > 0 && !isSet && inHeader !== settings.value.firstArrival && (
        <Button onClick={() => changeSettings({ firstArrival: inHeader })}>
          Use the header’s time zero: sample {inHeader}
        </Button>
      )}
      <Setting name="directWave" />
      {settings.value.directWave && (
        <>
          <Setting name="adjustmentVelocity" />
          <Setting name="antennaSeparation" placeholder={fromFile(antennaSeparationM)} />
        </>
      )}
      <Warnings of={depth.value?.value?.scale.warnings} />
    </section>
  );
}

function Distance(): JSX.Element {
  const { profile } = opened.value!;
  const scale = distanceScale(profile, { start: settings.value.start });
  return (
    <section class="stack">
      <h3>Distance</h3>
      <Setting name="start" placeholder={fromFile(distanceScale(profile)?.distanceAt(0))} />
      <Setting name="end" placeholder={fromFile(scale?.distanceAt(profile.traces))} />
      <p class="hint">
        {scale
          ? `Unless you give them, distances come from the ${scale.source}.`
          : 'This file has no distances. Give an end to get them.'}
      </p>
    </section>
  );
}

interface SettingProps {
  name: keyof typeof settingParameters;
  placeholder?: string;
}

function Setting({ name, placeholder }: SettingProps): JSX.Element {
  return (
    <ParameterField
      key={name}
      parameter={settingParameters[name]}
      value={settings.value[name]}
      placeholder={placeholder}
      onChange={(value) => changeSettings({ [name]: value }, name)}
    />
  );
}

function fromFile(value: number | undefined): string {
  return value === undefined ? 'not in the file' : formatAmplitude(value);
}
