import { Button, counted, Facts, ParameterForm } from '@web/ui';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatAmplitude } from '../numbers';
import { openEntry } from '../state/opening';
import type { Reading } from '../state/session';
import { opened } from '../state/store';
import { readingParameters } from './declarations';
import { Warnings } from './warnings';

export function FilePanel(): JSX.Element {
  const { entry, format, profile, warnings } = opened.value!;
  const { samples, sampleIntervalNs, gpsFixes, history = [], header = {} } = profile;
  return (
    <div class="panel-body stack sections">
      <section class="stack">
        <Warnings of={warnings} />
        <Facts
          facts={{
            File: entry.path,
            Format: format,
            Size: `${counted(profile.traces, 'trace')} × ${counted(samples, 'sample')}`,
            'Time window': withUnit(sampleIntervalNs && samples * sampleIntervalNs, 'ns'),
            'Sample interval': withUnit(sampleIntervalNs, 'ns'),
            'Trace spacing': withUnit(profile.traceSpacingM, 'm'),
            Antenna: profile.antenna,
            Separation: withUnit(profile.antennaSeparationM, 'm'),
            Recorded: profile.recordedAt?.replace('T', ' '),
            'GPS fixes': gpsFixes?.length.toLocaleString('en'),
            'Earlier steps': history.map(({ step }) => step).join(', ') || undefined,
          }}
        />
      </section>
      <ReadingForm key={entry.key} />
      {Object.keys(header).length > 0 && (
        <details>
          <summary>Header</summary>
          <Facts facts={header} />
        </details>
      )}
    </div>
  );
}

function ReadingForm(): JSX.Element {
  const { entry, reading, channels } = opened.value!;
  const [values, setValues] = useState<Reading>(reading);
  return (
    <form
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        void openEntry(entry, values);
      }}
    >
      <h3>If the header lacks it, or is wrong</h3>
      <ParameterForm
        parameters={readingParameters.filter(({ name }) => name !== 'channel' || channels > 1)}
        values={{ ...values }}
        onChange={setValues}
      />
      <Button type="submit">Read again</Button>
    </form>
  );
}

function withUnit(value: number | undefined, unit: string): string | undefined {
  return value === undefined ? undefined : `${formatAmplitude(value)} ${unit}`;
}
