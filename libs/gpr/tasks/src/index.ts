export { registerRadarTasks } from './radar-tasks';
export { createStandardRegistry, type StandardRegistryOptions } from './standard-registry';
export { watchProfiles, type WatchOptions } from './watch-profiles';
