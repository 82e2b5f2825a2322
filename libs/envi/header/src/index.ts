export { enviList, formatEnviHeader, parseEnviHeader, type EnviValue } from './fields';
export { enviLayout, type EnviLayout } from './layout';
