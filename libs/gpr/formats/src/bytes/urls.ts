/** Whether a location is a URL. One letter before the colon is a Windows drive. */
export function isUrl(location: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(location);
}

/**
 * A path or URL as it may be shown or recorded. A URL loses its login and its query, which may
 * hold a token, and its escapes are undone.
 */
export function shownPath(location: string): string {
  if (!isUrl(location)) return location;
  if (!URL.canParse(location)) return location.replace(/(?<=\/\/).*@|[?#][^@]*$/gs, '');
  const { protocol, host, pathname } = new URL(location);
  // An escaped slash or control character stays so, or it could pass for part of a path.
  return `${protocol}//${host}${pathname.replace(/(%(?!2f|5c|[01])[\da-f]{2})+/gi, decoded)}`;
}

/** Text with its escapes undone, unless they are not UTF-8. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
