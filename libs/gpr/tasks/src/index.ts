export { createStandardRegistry, ENVITask, IDLTask } from './standard-registry';
export { watchProfiles, type WatchOptions } from './watch-profiles';
