export { launchBrowser, openPage, startGpr, type RunningGpr } from './browser';
export { describeWithData, describeWithProgram, testData } from './requirements';
export { gprPath, runGpr, workspaceRoot, type GprResult } from './run-gpr';
export { scratchFolder } from './scratch-folder';
export { listenOnLoopback, serveFolder, serveHttp } from './web-server';
