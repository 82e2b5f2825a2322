/** A function cannot be defined, found or applied. */
export class VariableError extends Error {
  override readonly name = 'VariableError';
  readonly code = 'bad-parameter';
}
