/** Three traces of two samples, 1 to 6, as a `.rd3` holds them. */
export const rd3 = new Uint8Array(Int16Array.of(1, 2, 3, 4, 5, 6).buffer);

export const radLines = [
  'SAMPLES:2',
  'FREQUENCY:2500.0',
  'FREQUENCY STEPS:65',
  'DISTANCE FLAG:1',
  'DISTANCE INTERVAL: 0.25',
  'SITE:Åre',
  'TIMEWINDOW:0.8',
  'LAST TRACE:3',
];
export const rad = radLines.join('\r\n');

export const line = { 'a.rd3': rd3, 'a.rad': rad };

/** What `line` holds. */
export const asRecorded = {
  data: [1, 2, 3, 4, 5, 6],
  traces: 3,
  sampleIntervalNs: 0.4,
  traceSpacingM: 0.25,
  warnings: [],
};
