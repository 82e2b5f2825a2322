import { readFileSync, statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import type { TaskDefinition } from '../definition';
import { filesIn, isModuleFile } from './folders';

/** A file on the path, and what came of reading it. */
export interface Found {
  file: string;
  /** Its name up to the extension, by which it is looked up first. */
  stem: string;
  definition?: TaskDefinition;
  error?: Error;
}

export interface TaskPathOptions {
  folders: readonly string[];
  /** The reader for a file, if it is a kind of task file. */
  readerFor: (file: string) => ((file: string) => TaskDefinition) | undefined;
  /** The tasks that a module defines. */
  readModule: (file: string) => Promise<TaskDefinition[]>;
  sees: (definition: TaskDefinition) => boolean;
}

/** Names ignore letter case, and on the command line `dc_removal` is also `dc-removal`. */
export function keyOf(name: string): string {
  return name.toLowerCase().replaceAll('-', '_');
}

const LARGEST_MODULE = 1 << 20;

/** The tasks in some folders. Each folder is listed once, and each file read when it is needed. */
export class TaskPath {
  private listing: string[] | undefined;
  private readonly read = new Map<string, Found[]>();

  constructor(private readonly options: TaskPathOptions) {}

  /** By file name, and failing that by the name inside. */
  find(name: string): Found | undefined {
    for (const file of this.files().filter((one) => sameName(stemOf(one), name))) {
      const [only, ...others] = this.contentOf(file);
      if (only && others.length === 0) return only;
    }
    return this.all().find(({ definition }) => definition && sameName(definition.name, name));
  }

  /** The files of one name that are meant as tasks. None is parsed or imported. */
  filesNamed(name: string): string[] {
    return this.files()
      .filter((file) => sameName(stemOf(file), name))
      .filter((file) => !isModuleFile(file) || callsDefineTask(file));
  }

  /** Every task file, and every module that has been imported. */
  all(): Found[] {
    return this.files().flatMap((file) => this.contentOf(file));
  }

  /** Imports the modules that call `defineTask`: all of them, or those with one file name. */
  async importModules(stem?: string): Promise<void> {
    for (const file of this.files().filter(isModuleFile)) {
      if (this.read.has(file) || !sameName(stem ?? stemOf(file), stemOf(file))) continue;
      try {
        const definitions = callsDefineTask(file) ? await this.options.readModule(file) : [];
        this.read.set(
          file,
          definitions.map((definition) => ({ file, stem: stemOf(file), definition })),
        );
      } catch (error) {
        this.read.set(file, [{ file, stem: stemOf(file), error: error as Error }]);
      }
    }
  }

  private files(): string[] {
    // Within a folder a task file hides a module of its name, and both hide a workflow of it.
    return (this.listing ??= this.options.folders.flatMap((folder) => {
      const files = filesIn(folder);
      const tasks = files.filter((file) => /\.task$/i.test(file));
      const others = files.filter(this.options.readerFor);
      return [...new Set([...tasks, ...files.filter(isModuleFile), ...others])];
    }));
  }

  private contentOf(file: string): Found[] {
    const reader = this.options.readerFor(file);
    if (reader && !this.read.has(file)) {
      const stem = stemOf(file);
      try {
        const definition = reader(file);
        this.read.set(file, this.options.sees(definition) ? [{ file, stem, definition }] : []);
      } catch (error) {
        this.read.set(file, [{ file, stem, error: error as Error }]);
      }
    }
    return this.read.get(file) ?? [];
  }
}

function sameName(one: string, other: string): boolean {
  return keyOf(one) === keyOf(other);
}

function stemOf(file: string): string {
  return basename(file, extname(file)).replace(/\.task$/, '');
}

/** Importing runs a file, so only one that calls `defineTask` and exports something is imported. */
function callsDefineTask(file: string): boolean {
  if (statSync(file).size > LARGEST_MODULE) return false;
  const source = readFileSync(file, 'utf8');
  return /\bdefineTask\s*\(/.test(source) && /\bexports?\b/.test(source);
}
