import { batch, effect } from '@preact/signals';
import { messageOf, showError } from '@web/ui';
import { engine } from '../engine/client';
import { isServed, type Entry } from '../files/entry';
import { confined, wholeView } from '../plot/viewport';
import { applying, resultOf, startAfresh } from './follow-steps';
import { record, startHistory } from './history';
import { lastPlace } from './place';
import { noWork, type Reading, type Session, type Work } from './session';
import { loadSession, onSavedElsewhere, saveSession } from './storage';
import { entries, history, opened, openFault, opening, result } from './store';

/** The open profile's session as it was last loaded or saved. */
let kept: Session = { savedAt: 0, work: noWork, reading: {} };
let queue = Promise.resolve();
let lastAsked: Entry | undefined;

/** Opens a profile with its saved work. If it cannot be opened, the one on show stays as it is. */
export function openEntry(entry: Entry, reading?: Reading): Promise<void> {
  lastAsked = entry;
  opening.value = true;
  openFault.value = undefined;
  queue = queue.then(async () => {
    try {
      if (lastAsked === entry) await open(entry, reading);
    } catch (error) {
      if (lastAsked === entry) openFault.value = messageOf(error);
    }
    if (lastAsked === entry) opening.value = false;
  });
  return queue;
}

/** Counts from the last that was asked for, so that a bad file does not bar the way. */
export function openNeighbour(by: number): void {
  const all = entries.value;
  const index = all.findIndex(({ key }) => key === lastAsked?.key);
  if (all.length > 1) void openEntry(all.at((index + by) % all.length)!);
}

/** Saves every change, and takes up those that another tab has made. */
export function keepSessions(): void {
  effect(() => {
    if (opened.value && history.value.present !== kept.work) save({ work: history.value.present });
  });
  // Not taken up until the user turns to this tab, or both would trace and save each guided line.
  let heard: [key: string, session: Session] | undefined;
  onSavedElsewhere((key, session) => {
    if (key === opened.peek()?.entry.key) heard = [key, session];
  });
  for (const type of ['focus', 'pointermove', 'pointerdown', 'keydown', 'drop']) {
    addEventListener(type, () => heard && takeUp(...heard), { capture: true });
  }
  // A tab of another `gpr view` is another site, and shares only the server's copy.
  addEventListener('focus', () => void catchUp().catch(showError));
}

async function open(entry: Entry, chosen: Reading | undefined): Promise<void> {
  const again = entry.key === opened.value?.entry.key;
  const session = again ? kept : await sessionFor(entry);
  const flags = isServed(entry) ? entry.reading : {};
  const reading = chosen ?? { ...session.reading, ...flags };
  const facts = await engine.open(entry, reading);
  const first = await resultOf(session.work.steps);
  const place = lastPlace();
  batch(() => {
    if (!again) [kept, history.value] = [session, startHistory(session.work)];
    opened.value = { ...facts, entry, reading };
    result.value = first;
    applying.value = false;
    const whole = wholeView(first.profile);
    startAfresh(place?.key === entry.key ? confined(place.view, first.profile) : whole);
  });
  if (chosen) save({ reading: chosen });
  else if (session.savedAt === 0 && session.work !== noWork) save({});
  document.title = `${entry.name} – gpr`;
}

/** A profile with no work of its own starts with the steps and the ground of the one before. */
async function sessionFor(entry: Entry): Promise<Session> {
  const saved = await loadSession(entry);
  if (saved) return saved;
  const { steps, settings } = history.peek().present;
  const untouched = steps.length === 0 && settings === noWork.settings;
  const work: Work = {
    steps,
    settings: { ...settings, start: undefined, end: undefined },
    layers: [],
  };
  return { savedAt: 0, work: untouched ? noWork : work, reading: {} };
}

function save(change: Partial<Session>): void {
  kept = { ...kept, ...change, savedAt: Math.max(Date.now(), kept.savedAt + 1) };
  void saveSession(opened.peek()!.entry, kept);
}

async function catchUp(): Promise<void> {
  const entry = opened.peek()?.entry;
  const latest = entry && (await loadSession(entry));
  if (latest) takeUp(entry.key, latest);
}

/** Undoably, so that nothing is lost even where two tabs have both made changes. */
function takeUp(key: string, latest: Session): void {
  if (key !== opened.peek()?.entry.key || latest.savedAt <= kept.savedAt) return;
  kept = latest;
  history.value = record(history.peek(), latest.work);
}
