/** Prints warnings on standard error, under a file's name if they do not have it yet. */
export function printWarnings(warnings: readonly string[], file?: string): void {
  for (const warning of warnings) {
    console.error(`warning: ${file === undefined ? '' : `${file}: `}${warning}`);
  }
}
