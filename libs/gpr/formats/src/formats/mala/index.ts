import type { Format } from '../format';
import { describeMala } from './read';
import { malaWriter } from './write';

export const mala: Format = {
  name: 'mala',
  title: 'MALA',
  dataExtensions: ['.rd3', '.rd7'],
  headerExtension: '.rad',
  sidecarExtensions: ['.cor', '.mrk'],
  takes: ['header', 'byteOrder'],
  describe: describeMala,
  writers: [malaWriter('.rd3', 'int16'), malaWriter('.rd7', 'int32')],
};
