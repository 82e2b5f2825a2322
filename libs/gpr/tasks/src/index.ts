export { createStandardRegistry, type StandardRegistryOptions } from './standard-registry';
