export type { Parameter } from './parameter';
