import type { Profile } from '@gpr/core';
import { findBeside, stemOf } from '../../bytes/names';
import type { Reading } from '../../opening/reading';
import { parseCor } from '../../positions/cor';
import { readGpsSidecar } from '../../positions/gps-sidecar';
import { describeAntenna } from '../../text/antenna';
import { parseDate } from '../../text/dates';
import type { HeaderFields } from '../../text/header-fields';
import { positive } from '../../text/numbers';
import type { Description, Format } from '../format';
import { splitRad, timeAxis } from '../mala/rad';

async function describeImpulseRadar(reading: Reading): Promise<Description> {
  const fields = await reading.fields(splitRad);
  const { samples, sampleIntervalNs, statedWindowNs } = timeAxis(fields, reading.warn);
  const bits = fields.whole('DATA VERSION');
  if (bits !== 16 && bits !== 32) {
    throw fields.fault(`DATA VERSION is ${bits}, but only 16 and 32 (bits) are known.`);
  }
  const stride = (samples * bits) / 8;
  const stated = positive(fields.number('LAST TRACE'));
  const traces = reading.countTraces({ samples, offset: 0, stride, stated });

  // Each channel has its own data and header, but they share one GPS file.
  const sharedStem = stemOf(reading.data.name).replace(/_[^_]*$/, '');
  const cor =
    (await reading.find(['.cor'])) ?? (await findBeside(reading.data, ['.cor'], sharedStem));
  const { gpsFixes } = await readGpsSidecar(reading, cor, parseCor);
  const byteOrder = reading.options.byteOrder ?? 'little';
  return {
    profile: {
      samples,
      traces,
      sampleIntervalNs,
      ...describeSurvey(fields, sampleIntervalNs),
      gpsFixes,
    },
    layout: { type: `int${bits}`, byteOrder, offset: 0, rowStride: stride },
    statedWindowNs,
  };
}

function describeSurvey(fields: HeaderFields, sampleIntervalNs = 0): Partial<Profile> {
  const timed = /time/i.test(fields.text('TRIG SOURCE') ?? '');
  return {
    headerTimeZeroNs: positive((fields.number('ZERO LEVEL') ?? 0) * sampleIntervalNs),
    traceSpacingM: timed ? undefined : positive(fields.number('DISTANCE INTERVAL')),
    traceIntervalS: timed ? positive(fields.number('TIME INTERVAL')) : undefined,
    antennaSeparationM: fields.number('ANTENNA SEPARATION'),
    ...describeAntenna(fields.text('ANTENNA')),
    instrument: `ImpulseRadar ${fields.text('ANTENNA NAME') ?? ''}`.trim(),
    recordedAt: parseDate(fields.text('DATE'), fields.text('START TIME')),
    header: fields.toRecord(),
  };
}

export const impulseRadar: Format = {
  name: 'impulseradar',
  title: 'ImpulseRadar',
  dataExtensions: ['.iprb'],
  headerExtension: '.iprh',
  sidecarExtensions: ['.cor'],
  takes: ['header', 'byteOrder'],
  describe: describeImpulseRadar,
};
