export { registerRadarTasks } from './radar-tasks';
export { createStandardRegistry } from './standard-registry';
export { watchProfiles, type WatchOptions } from './watch-profiles';
