/** Long enough for the browser to have begun reading it, even behind a Save As dialog. */
const KEEP_MS = 60_000;

/** Hands a file to the browser to save. */
export function download(file: File): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
