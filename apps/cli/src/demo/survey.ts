import type { GpsFix, Radargram } from '@gpr/core';
import { velocityFromDensity } from '@gpr/depth';
import { normalNumbers } from './random';
import { echoesAt, snowpack } from './snowpack';

const TRACES = 1500;

/** How the demo's line is recorded. */
export const survey = {
  samples: 512,
  traces: TRACES,
  sampleIntervalNs: 0.078125,
  traceSpacingM: snowpack.lengthM / TRACES,
  antennaSeparationM: 0.14,
  antennaFrequencyMHz: 800,
  antenna: '800 MHz synthetic',
};

/** The sample at which the wave through the air peaks. */
export const FIRST_ARRIVAL = 40;

const AIR_VELOCITY = 0.3;
const SNOW_VELOCITY = velocityFromDensity(snowpack.densityGcm3);
const counts = { offset: 600, directWave: 22_000, ringing: 2600, echo: 9000, noise: 45 };

/** The profile that a radar would record over the snowpack: the same one every time. */
export function recordSurvey(): Radargram {
  const { samples, traces, traceSpacingM } = survey;
  const data = new Float32Array(samples * traces);
  const instrument = new Float32Array(samples).map((_, sample) => instrumentAt(timeOf(sample)));
  const noise = normalNumbers(1);
  for (let trace = 0; trace < traces; trace++) {
    const offset = counts.offset + 40 * Math.sin(trace / 170) + 8 * noise();
    const values = instrument.map((value) => value + offset + counts.noise * noise());
    for (const { rangeM, strength } of echoesAt(trace * traceSpacingM)) {
      addWavelet(values, echoSample(rangeM), (counts.echo * strength) / (0.4 + rangeM) ** 1.5);
    }
    data.set(values.map(Math.round), trace * samples);
  }
  return { ...survey, data, gpsFixes: gpsTrack(), recordedAt: '2024-04-12T10:30:00' };
}

/** The sample, with its fraction, at which a reflector's echo peaks. */
export function echoSample(rangeM: number): number {
  const { antennaSeparationM, sampleIntervalNs } = survey;
  const pathM = Math.hypot(2 * rangeM, antennaSeparationM);
  return (
    FIRST_ARRIVAL + (pathM / SNOW_VELOCITY - antennaSeparationM / AIR_VELOCITY) / sampleIntervalNs
  );
}

function timeOf(sample: number): number {
  return (sample - FIRST_ARRIVAL) * survey.sampleIntervalNs;
}

/** What every trace holds: the direct wave, and the antenna ringing after it. */
function instrumentAt(timeNs: number): number {
  const ringing = timeNs > 0 ? Math.exp(-timeNs / 14) * Math.sin(2 * Math.PI * 0.55 * timeNs) : 0;
  return counts.directWave * ricker(timeNs) + counts.ringing * ringing;
}

function addWavelet(trace: Float32Array, peak: number, amplitude: number): void {
  const reach = 2000 / survey.antennaFrequencyMHz / survey.sampleIntervalNs;
  const end = Math.min(trace.length, peak + reach);
  for (let i = Math.max(0, Math.ceil(peak - reach)); i < end; i++) {
    trace[i]! += amplitude * ricker((i - peak) * survey.sampleIntervalNs);
  }
}

function ricker(timeNs: number): number {
  const a = ((Math.PI * survey.antennaFrequencyMHz * timeNs) / 1000) ** 2;
  return (1 - 2 * a) * Math.exp(-a);
}

/** A fix every 25 traces along a gentle curve to the north-east, on Spitsbergen. */
function gpsTrack(): GpsFix[] {
  const metresPerDegree = { north: 111_645, east: 22_840 };
  const radiusM = 150;
  const traces = Array.from({ length: survey.traces }, (_, trace) => trace);
  return traces
    .filter((trace) => trace % 25 === 0 || trace === survey.traces - 1)
    .map((trace) => {
      const x = trace * survey.traceSpacingM;
      const bearing = 0.6 + x / radiusM;
      return {
        trace,
        latitude: 78.2 + (radiusM * Math.sin(bearing)) / metresPerDegree.north,
        longitude: 15.85 - (radiusM * Math.cos(bearing)) / metresPerDegree.east,
        elevationM: 412 + 0.03 * x,
      };
    });
}
