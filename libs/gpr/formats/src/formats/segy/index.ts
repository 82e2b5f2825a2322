import type { Format } from '../format';
import { describeSegy } from './read';
import { segyWriter } from './write';

export const segy: Format = {
  name: 'segy',
  title: 'SEG-Y',
  dataExtensions: ['.sgy', '.segy'],
  sidecarExtensions: [],
  takes: ['byteOrder'],
  describe: describeSegy,
  writers: [segyWriter('.sgy'), segyWriter('.segy')],
};
