import { signal, type ReadonlySignal } from '@preact/signals';
import { encodePath } from '../server/addresses';

export const tabNames = ['Tasks', 'Jobs', 'Nodes', 'Logs', 'Usage', 'Data'] as const;
export const jobParts = ['Results', 'Log', 'JSON'] as const;

export type TabName = (typeof tabNames)[number];
export type JobPart = (typeof jobParts)[number];

/** What is on show. It is all in the address, as `#tasks/GPR/dewow?job=7&part=log`. */
export interface Place {
  tab: TabName;
  /** Within the catalog or the data folder. */
  path: string;
  /** The job whose dialog lies over the tab. */
  job?: { id: number; part: JobPart };
}

const current = signal<Place>({ tab: 'Tasks', path: '' });
const lastPaths = new Map<TabName, string>();

export const place: ReadonlySignal<Place> = current;

export function followAddress(): void {
  addEventListener('hashchange', readAddress);
  readAddress();
}

export function linkTo({ tab, path, job }: Place): string {
  const query = job ? `?job=${job.id}&part=${job.part.toLowerCase()}` : '';
  return `#${tab.toLowerCase()}${path && `/${encodePath(path)}`}${query}`;
}

/** Opens a job over whatever is on show. */
export function linkToJob(id: number, part: JobPart = 'Results'): string {
  return linkTo({ ...place.value, job: { id, part } });
}

export function goTo(next: Place): void {
  location.hash = linkTo(next);
  readAddress();
}

/** Goes back to where the user last was in a tab. */
export function goToTab(tab: TabName): void {
  goTo({ tab, path: lastPaths.get(tab) ?? '' });
}

function readAddress(): void {
  const [route = '', query] = location.hash.slice(1).split('?');
  const [first, ...names] = decode(route).split('/');
  const keys = new URLSearchParams(query);
  const tab = named(tabNames, first);
  // Any site can link here, and `..` would steer a request, with the token, to another route.
  const path = names.filter((name) => !['', '.', '..'].includes(name)).join('/');
  const id = Number(keys.get('job'));
  const job = id > 0 ? { id, part: named(jobParts, keys.get('part')) } : undefined;
  lastPaths.set(tab, path);
  current.value = { tab, path, job };
  document.title = `${tab} · gpr console`;
}

/** The first of the names stands in for an unknown one. */
function named<Name extends string>(names: readonly [Name, ...Name[]], text?: string | null): Name {
  return names.find((name) => name.toLowerCase() === text?.toLowerCase()) ?? names[0];
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A % that was typed as it is.
    return text;
  }
}
