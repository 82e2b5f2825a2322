import { containing, near, throws, type Suite } from '../../suite';
import type { run } from './maker';
import { asRecorded, line } from './small-line';

type Case = Suite<typeof run>['tests'][number];

/** One place, 33° 15′ and 120° 30′ at trace 1, in every format and one hemisphere. */
function inHemisphere([ns, ew]: readonly [string, string]): Case[] {
  const [latitude, longitude] = [ns === 'S' ? -33.25 : 33.25, ew === 'W' ? -120.5 : 120.5];
  const place = `3315.000,${ns},12030.000,${ew}`;
  const gga = `$GNGGA,235959.00,${place},1,08,1.0,5.0,M,,M,,`;
  const files = {
    'decimal.cor': `2\t2020-01-01\t9:01:00.5\t33.25\t${ns}\t120.5\t${ew}\t5.0\tM\t1`,
    'comma.cor': `2 2020-01-01 09:01:00 33,25 ${ns} 120,5 ${ew} 5,0 M 1`,
    'groundvision.cor': `2,2003-05-01,10:00:00,33:15:00.00 ${ns}${ns},120:30:00.00 ${ew},0,0`,
    'a.dzg': `$GSSIS,1,-1\n${gga}`,
    'gga.gps': `Trace #2 at position 0.25\r\n$GPGSA,M,3\r\n${gga}`,
    'rmc.gps': `Trace #2 at position 0.25\r\n$GPRMC,120000,A,${place},0,0,010120,,`,
    'a.gp2': `;Ver=1\ntraces,odo_tick,pos(m),time_elapsed(s),GPS\n2,0,0.25,1,"${gga}"\n2,0,0.25,2,"${gga}"`,
    'signed.csv': `Lon,Lat,Trace\n${longitude},${latitude},1`,
    'lettered.csv': `trace;latitude;longitude\n1;33°15'${ns};${ew} 120,5`,
  };
  const point = (lat: number): string => `<trkpt lat="${lat}" lon="${longitude}"/>`;
  const points = [latitude, latitude + 4.5e-6].map(point).join('');
  return [
    ...Object.entries(files).map(([gps, text]) => ({
      ...withTrack(`${ns}${ew} in ${gps}`, text, gps),
      expect: { gpsFixes: [{ trace: 1, latitude, longitude }], warnings: [] },
    })),
    {
      ...withTrack(`${ns}${ew} in GPX`, `<gpx><trk><trkseg>${points}</trkseg></trk></gpx>`),
      expect: { gpsFixes: [{ trace: 0, latitude, longitude }, { trace: 2 }], warnings: [] },
    },
  ];
}

function withTrack(name: string, text: string, gps = 'track'): Case {
  // Another stem, so that the file is not also found as a sidecar.
  return { name, files: { ...line, [`x-${gps}`]: text }, options: { gps: `x-${gps}` } };
}

const corRows = [
  '0 2020-01-01 10:00:00 60.0 N 8.0 E 1.0 M 1',
  '1 2020-01-01 27:61:99 60.1 N 8.0 E 2.0 M 1',
  '2 2020-01-01 10:00:02 60.2 N 8.0 E',
  '9 2020-01-01 10:00:03 60.3 N 8.0 E 26',
  '12 2020-01-01 10:00:04 60.4 N 8.',
];
const dzgLines = [
  ...['$GSSIS,0,-1', ''],
  ...['$GSSIS,1,-1', '$GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47'],
  ...['$GSSIS,2,-1', '$GPGGA,123519,4907.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47'],
  ...['$GSSIS,3,-1', '$GPGGA,123520,4807.038,N,01131.000,E,0,00,,,M,,M,,'],
];

export default {
  suiteName: 'Positions',
  tests: [
    ...(
      [
        ['N', 'E'],
        ['N', 'W'],
        ['S', 'E'],
        ['S', 'W'],
      ] as const
    ).flatMap(inHemisphere),
    {
      name: 'a .cor with trace 0, an impossible time and cut-off rows',
      files: { ...line, 'a.cor': corRows.join('\r\n') },
      expect: {
        gpsFixes: [
          { trace: 0, latitude: 60.1, elevationM: 2 },
          { trace: 1, elevationM: undefined },
          { trace: 8, elevationM: undefined },
        ],
        warnings: [containing('left out 2 records')],
      },
    },
    {
      name: 'a .cor of rubbish',
      files: { ...line, 'a.cor': Uint8Array.of(200, 1, 7, 255) },
      expect: { ...asRecorded, gpsFixes: undefined, warnings: [containing('a.cor')] },
    },
    {
      ...withTrack('a missing sentence, a wrong checksum and quality 0', dzgLines.join('\n')),
      expect: {
        gpsFixes: [{ trace: 1, latitude: 48.1173, elevationM: 545.4 }],
        warnings: [
          containing('1 record with no usable'),
          containing('1 record with a wrong NMEA checksum'),
          containing('1 fix of quality 0'),
        ],
      },
    },
    {
      ...withTrack(
        'a track by distance, under a title and in feet',
        'Line 7\n\nDistance (m);X;Y;Z (ft)\n0,125;10;20;10\n0,75;11;20;',
      ),
      expect: {
        mapFixes: [
          { trace: 0.5, x: 10, y: 20, elevationM: 3.048 },
          { trace: 3, elevationM: undefined },
        ],
      },
    },
    {
      ...withTrack(
        'bare eastings and northings are laid along the line',
        '500000 7000000 5\n500000 7000000.1 6\n500000.4 7000000.1 7',
      ),
      expect: { mapFixes: near([{ trace: 0 }, { trace: 0.4 }, { trace: 2 }], 1e-6), warnings: [] },
    },
    {
      ...withTrack('a track of another length', 'x,y\n0,0\n0,50'),
      expect: { warnings: [containing('50 m long', '0.5 m')] },
    },
    {
      ...withTrack('X and Y from a GIS are degrees', 'X,Y,trace\n8.5,60.1,0\n8.50001,60.1,2'),
      expect: { gpsFixes: [{ latitude: 60.1, longitude: 8.5 }, { trace: 2 }] },
    },
    {
      ...withTrack('X and Y of a long traverse', 'X,Y,trace\n15.5,78.2,0\n15.8,78.21,2'),
      expect: { gpsFixes: undefined, warnings: [containing('taken as metres', 'longitude')] },
    },
    {
      ...withTrack('bare degrees could be in either order', '60.1,8.5\n60.2,8.5'),
      expect: throws('Name them in a first row'),
    },
    {
      ...withTrack('decimal commas between commas', 'trace,lat,lon\n0,60,12,7,5\n'),
      expect: throws('ambiguous'),
    },
    {
      ...withTrack(
        'units after the names, and longitudes to 360',
        'distance_km,lat_deg,lon_deg,elevation_ft\n0,60,350,10\n0.0005,60,350.00001,20',
      ),
      expect: { gpsFixes: [{ trace: 0, longitude: -10, elevationM: 3.048 }, { trace: 2 }] },
    },
    {
      ...withTrack(
        'a .cor that has been through a table',
        '2.0 2020-01-01 10:00:00 60 N 8 E',
        'a.cor',
      ),
      expect: { gpsFixes: [{ trace: 1, latitude: 60 }], warnings: [] },
    },
    {
      ...withTrack('a receiver that never had a position', dzgLines.slice(-2).join('\n')),
      expect: throws('quality 0'),
    },
    {
      ...withTrack('a track with no position', 'lat,lon\n,x\n'),
      expect: throws('no usable position'),
    },
  ],
} satisfies Suite<typeof run>;
