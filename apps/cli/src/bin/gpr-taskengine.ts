import { launch } from './launch';

// A client may pass all that it has been told to add as one argument. None is a path.
launch(['engine', ...process.argv.slice(2).flatMap((words) => words.match(/\S+/g) ?? [])]);
