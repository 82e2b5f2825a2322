import { showMessage } from '@web/ui';
import { createStore, get, set, type UseStore } from 'idb-keyval';
import { isServed, type Entry } from '../files/entry';
import { ask } from '../files/local-server';
import { formatSession, parseSession, type Session } from './session';

/*
 * A session goes to the browser's database and, under `gpr view`, to the server as well. The first
 * outlives the server; the second outlives the port, to which the browser ties its storage.
 */

let database: UseStore | undefined;
const unsaved = new Map<Entry, Session>();
let saving: Promise<void> | undefined;
let otherTabs: BroadcastChannel | undefined;

/** Hears of each session that another tab of this site saves. */
export function onSavedElsewhere(hear: (key: string, session: Session) => void): void {
  otherTabs ??= new BroadcastChannel('gpr-viewer-sessions');
  otherTabs.onmessage = ({ data: [key, text] }: MessageEvent<[string, string]>) => {
    const session = parseSession(text);
    if (session) hear(key, session);
  };
}

/** The latest copy of a profile's session, if there is one. */
export async function loadSession(entry: Entry): Promise<Session | undefined> {
  await saving;
  const copies = await Promise.allSettled([
    inDatabase((store) => get<string>(entry.key, store)),
    isServed(entry) && ask(sessionUrl(entry)).then((reply) => reply.text()),
  ]);
  const texts = copies.flatMap((copy) => (copy.status === 'fulfilled' && copy.value) || []);
  try {
    const sessions = texts.flatMap((text) => parseSession(text) ?? []);
    if (sessions.length < texts.length) {
      showMessage(
        `${entry.name}: a saved copy of its picks is damaged, and was skipped.`,
        'warning',
      );
    }
    return sessions.sort((a, b) => b.savedAt - a.savedAt)[0];
  } catch (error) {
    throw new Error(`${entry.name}: ${(error as Error).message}`, { cause: error });
  }
}

/** Saves at once. While one write is under way, only the latest of those that follow is kept. */
export function saveSession(entry: Entry, session: Session): Promise<void> {
  unsaved.set(entry, session);
  saving ??= (async () => {
    for (const [next, latest] of unsaved) {
      unsaved.delete(next);
      await write(next, formatSession(latest));
    }
    saving = undefined;
  })();
  return saving;
}

async function write(entry: Entry, text: string): Promise<void> {
  otherTabs?.postMessage([entry.key, text]);
  const writes: Promise<unknown>[] = [inDatabase((store) => set(entry.key, text, store))];
  if (isServed(entry)) writes.push(ask(sessionUrl(entry), { method: 'PUT', body: text }));
  const [inBrowser, onServer] = await Promise.allSettled(writes);
  if (onServer?.status === 'fulfilled') return;
  if (inBrowser?.status === 'rejected') {
    showMessage('Picks cannot be saved in this browser. Export them before you leave.', 'error');
  } else if (onServer) {
    const remedy = `Export them, or start gpr view again with --port ${location.port}.`;
    showMessage(`Picks are now saved in this browser only. ${remedy}`, 'warning');
  }
}

async function inDatabase<Value>(work: (store: UseStore) => Promise<Value>): Promise<Value> {
  database ??= createStore('gpr-viewer', 'sessions');
  return work(database);
}

function sessionUrl({ key }: Entry): string {
  return `api/sessions/${key}`;
}
