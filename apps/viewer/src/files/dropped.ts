import { profileNames } from '@gpr/formats/browser';
import { showError } from '@web/ui';
import { openEntry } from '../state/opening';
import { entries, opened } from '../state/store';
import { isServed, type DroppedEntry } from './entry';
import { loadLayerFiles } from './layer-files';
import { loadRecipe } from './recipes';

const LAYER_FILE = /\.(csv|roi|txt|xml)$/i;
const RECIPE_FILE = /(?<!\.gpr)\.json$/i;

/** All that has been dropped, by folder and name, so that a header may follow its data. */
const folders = new Map<string, Map<string, File>>();
let lastTried: string | undefined;

/** Takes files of any kind: profiles with their sidecars, layers, or a recipe. */
export function takeFiles(files: readonly File[], folder = ''): void {
  const all = (kind: RegExp): boolean => files.every(({ name }) => kind.test(name));
  if (opened.value && all(LAYER_FILE)) void loadLayerFiles(files);
  else if (opened.value && all(RECIPE_FILE)) void loadRecipe(files[0]!);
  else takeProfiles(files, folder);
}

/** Makes the whole page a place to drop files and folders. */
export function acceptDrops(): void {
  const { classList } = document.body;
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    classList.add('dropping');
  });
  addEventListener('dragleave', () => classList.remove('dropping'));
  addEventListener('drop', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    classList.remove('dropping');
    takeDrop(event.dataTransfer).catch(showError);
  });
}

async function takeDrop({ items }: DataTransfer): Promise<void> {
  // The items are gone once the event is over, so they are read before anything is awaited.
  const dropped = Array.from(items, (item) => [item.webkitGetAsEntry(), item.getAsFile()] as const);
  const loose = dropped.flatMap(([entry, file]) => (!entry?.isDirectory && file) || []);
  if (loose.length > 0) takeFiles(loose);
  for (const [entry] of dropped) {
    if (!entry?.isDirectory) continue;
    const files = await filesIn(entry as FileSystemDirectoryEntry);
    if (files.length === 0) throw new Error(`${entry.name}: This folder has no files of its own.`);
    takeProfiles(files, `${entry.name}/`);
  }
}

async function filesIn(folder: FileSystemDirectoryEntry): Promise<File[]> {
  const reader = folder.createReader();
  const files: Promise<File>[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (batch.length === 0) return Promise.all(files);
    for (const entry of batch.filter(({ isFile }) => isFile) as FileSystemFileEntry[]) {
      files.push(new Promise((...ends) => entry.file(...ends)));
    }
  }
}

function takeProfiles(files: readonly File[], folder: string): void {
  const held = folders.get(folder) ?? new Map<string, File>();
  for (const file of files) held.set(file.name, file);
  folders.set(folder, held);
  const dropped = [...folders].flatMap(([path, inside]) =>
    profileNames([...inside.keys()]).map((name) => entryOf(path, inside, name)),
  );
  entries.value = [...entries.value.filter(isServed), ...dropped];
  const isNew = ({ path }: DroppedEntry): boolean =>
    files.some(({ name }) => folder + name === path);
  const stem = (name: string): string => name.replace(/\..*/s, '').toLowerCase();
  const gotSidecar = ({ key, name }: DroppedEntry): boolean =>
    key === lastTried && files.some((file) => stem(file.name) === stem(name));
  // What is no profile is opened all the same, since the reader can say best what is wrong.
  const chosen =
    dropped.find(isNew) ?? dropped.find(gotSidecar) ?? entryOf(folder, held, files[0]!.name);
  lastTried = chosen.key;
  void openEntry(chosen);
}

function entryOf(folder: string, inside: Map<string, File>, name: string): DroppedEntry {
  const { size, lastModified } = inside.get(name)!;
  const key = [name, size, lastModified].join('/');
  return { key, name, path: folder + name, files: [...inside.values()] };
}
