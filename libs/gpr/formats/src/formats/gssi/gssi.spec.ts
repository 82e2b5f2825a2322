import { grid, open, read } from '../../test/in-memory';
import { dzt } from '../../test/instrument-files';

const flagged = (flagAt) => grid(20, 4, (j, i) => [j, flagAt(j), 140, 150][i]);

describe('GSSI', () => {
  test.each([
    [8, [0, 128, 255], [-128, 0, 127]],
    [16, [0, 32768, 65535], [-32768, 0, 32767]],
    [32, [-5, 0, 70000], [-5, 0, 70000]],
  ])(
    '%i bits lose their offset, and the marker samples repeat the third',
    async (bits, stored, counts) => {
      const { values } = await read({ 'a.DZT': dzt(bits, [{ values: [[7, 99, ...stored]] }]) });
      expect(values).toEqual([[counts[0], counts[0], ...counts]]);
    },
  );

  test('two channels come apart, each with its own time window and antenna', async () => {
    const channels = [
      { values: grid(3, 5, (j) => j), fields: [[98, 'text', '400MHz']] },
      {
        values: grid(3, 5, (j) => -j - 1),
        fields: [
          [26, 'Float32', 10],
          [98, 'text', 'none'],
        ],
      },
    ];
    const files = { 'a.dzt': dzt(32, channels) };
    const [first, second] = [await read(files), await read(files, { channel: 1 })];
    expect(first).toMatchObject({
      values: channels[0].values,
      sampleIntervalNs: 8,
      antennaFrequencyMHz: 400,
    });
    expect(second).toMatchObject({
      values: channels[1].values,
      sampleIntervalNs: 2,
      antenna: 'none',
    });
    await expect(read(files, { channel: 2 })).rejects.toThrow('channels 0 to 1');
  });

  test.each(['none', '', '5106', '1.5/1.6GHz', '12345678901234'])(
    'the antenna "%s" has no frequency',
    async (name) => {
      const found = await read({
        'a.dzt': dzt(16, [
          {
            values: grid(1, 4),
            fields: [
              [98, 'text', `${name}`],
              [112, 'Uint8', 65],
            ],
          },
        ]),
      });
      expect([found.antenna ?? '', found.antennaFrequencyMHz]).toEqual([name, undefined]);
    },
  );

  test('marks are the traces whose flag is not the usual one', async () => {
    const values = flagged((j) => (j === 0 || j === 13 ? 0xe8 : 0xf0));
    expect((await read({ 'a.dzt': dzt(8, [{ values }]) })).marks).toEqual([
      { trace: 0 },
      { trace: 13 },
    ]);
  });

  test('marks are found all along a file of many megabytes', async () => {
    const [traces, samples, marked] = [5000, 1000, [0, 1048, 1049, 3500, 4999]];
    const flags = new Uint8Array(traces * samples);
    for (const trace of marked) flags[trace * samples + 1] = 0xe8;
    const header = dzt(8, [{ values: grid(1, samples) }]).subarray(0, 1024);
    const { profile } = await open({ 'a.dzt': Buffer.concat([header, flags]) });
    expect(profile.marks).toEqual(marked.map((trace) => ({ trace })));
  });

  test('signal in the flag sample is not marks', async () => {
    const values = flagged((j) => (j < 16 ? 0 : j));
    expect((await read({ 'a.dzt': dzt(16, [{ values }]) })).marks).toBeUndefined();
  });

  test('the date is unpacked, also past 2044, and a time-triggered line has no spacing', async () => {
    const date = 70 * 2 ** 25 + (2 << 21) + (28 << 16) + (23 << 11) + (59 << 5) + 29;
    const fields = [
      [10, 'Float32', 50],
      [22, 'Float32', -4],
      [32, 'Uint32', date],
    ];
    const found = await read({ 'a.dzt': dzt(16, [{ values: grid(1, 4), fields }]) });
    expect(found).toMatchObject({
      recordedAt: '2050-02-28T23:59:58',
      traceIntervalS: 0.02,
      headerTimeZeroNs: 4,
    });
    expect(found).not.toHaveProperty('traceSpacingM');
  });

  test('a recording that ends in mid-trace keeps its whole traces', async () => {
    const found = await read({ 'a.dzt': dzt(16, [{ values: grid(3, 4) }]).subarray(0, -3) });
    expect(found).toMatchObject({
      traces: 2,
      warnings: [expect.stringMatching(/trace 3.*2 whole traces and 5 bytes/)],
    });
  });
});
