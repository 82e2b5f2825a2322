/** Names with slashes between them. The top's path is empty. */
export function joinPath(parent: string, name: string): string {
  return parent === '' ? name : `${parent}/${name}`;
}

export function parentOf(path: string): string {
  return path.split('/').slice(0, -1).join('/');
}

const collator = new Intl.Collator('en', { numeric: true });

/** Sorts `line2` before `line10`. */
export function byName(one: string, other: string): number {
  return collator.compare(one, other);
}

export function passesFilter(name: string, filter: string): boolean {
  return name.toLowerCase().includes(filter.trim().toLowerCase());
}
