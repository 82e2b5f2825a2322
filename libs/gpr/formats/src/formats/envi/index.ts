import { writeUpright } from '../../writing/write-upright';
import type { Format } from '../format';
import { formatHdr } from './hdr';
import { describeEnvi } from './read';

export const envi: Format = {
  name: 'envi',
  title: 'ENVI',
  dataExtensions: ['.bin', '.dat', '.img', '.raw', '.bsq', '.bil', '.bip'],
  headerExtension: '.hdr',
  sidecarExtensions: [],
  takes: ['header', 'byteOrder'],
  describe: describeEnvi,
  writers: [
    {
      extension: '.bin',
      companionExtensions: ['.hdr'],
      async write(source, sink, options) {
        await writeUpright(source, sink, options);
        return { companions: { '.hdr': formatHdr(source.profile) } };
      },
    },
  ],
};
