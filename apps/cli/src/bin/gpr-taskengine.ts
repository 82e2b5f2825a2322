import { launch } from './launch';

launch(['engine', ...process.argv.slice(2)]);
