/** A fault in a type, a suite or the workspace. Its message is all that the developer sees. */
export class Failure extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
