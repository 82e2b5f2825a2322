import { expose } from 'comlink';
import { Engine } from './engine';

expose(
  new Engine((report) =>
    postMessage({ report }, { transfer: report.frame ? [report.frame.bitmap] : [] }),
  ),
);
