import { runCommandLine } from './program';

process.exitCode = await runCommandLine(['engine', ...process.argv.slice(2)]);
