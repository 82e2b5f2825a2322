export const exitStatus = { done: 0, failed: 1, wrongUsage: 2, interrupted: 130 } as const;

/** The command line itself is wrong. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
  readonly code = 'bad-parameter';
}

/** What to tell the user. Every library marks an illegal value with the code `bad-parameter`. */
export function describeFailure(error: unknown): { message: string; status: number } {
  if (!(error instanceof Error)) return { message: String(error), status: exitStatus.failed };
  const wrongUsage = 'code' in error && error.code === 'bad-parameter';
  return {
    message: (process.env.GPR_DEBUG ? error.stack : undefined) ?? error.message,
    status: wrongUsage ? exitStatus.wrongUsage : exitStatus.failed,
  };
}
