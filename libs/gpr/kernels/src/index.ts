export { MemoryLimitError, Workspace, type Address } from './workspace';
