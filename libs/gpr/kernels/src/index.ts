export { Workspace, type Address } from './workspace';
