import type { Format } from '../format';
import { describeDt1 } from './read';
import { dt1Writer } from './write';

export const dt1: Format = {
  name: 'dt1',
  title: 'Sensors & Software',
  dataExtensions: ['.dt1'],
  headerExtension: '.hd',
  sidecarExtensions: ['.gps', '.gp2', '.gpz'],
  takes: ['header'],
  describe: describeDt1,
  writers: [dt1Writer],
};
