import { appendFileSync, existsSync, readFileSync, renameSync } from 'node:fs';

/**
 * The files that a job was allowed to make outside its folder. If it runs again, they are still
 * its own to write. The lists lie beside the folder, where no job can write and the purge looks.
 */
export class OutsideOutputs {
  private readonly list: string;
  private readonly firstRunList: string;
  private ofFirstRun?: Set<string>;

  constructor(jobFolder: string) {
    this.list = `${jobFolder}.outputs`;
    this.firstRunList = `${jobFolder}.first-run`;
  }

  /** @param name From the document root, which each node may have somewhere else. */
  add(name: string): void {
    appendFileSync(this.list, `${JSON.stringify(name)}\n`);
  }

  endFirstRun(): void {
    if (existsSync(this.list)) renameSync(this.list, this.firstRunList);
  }

  isFromFirstRun(name: string): boolean {
    const list = this.firstRunList;
    this.ofFirstRun ??= new Set(existsSync(list) ? readFileSync(list, 'utf8').split('\n') : []);
    return this.ofFirstRun.has(JSON.stringify(name));
  }
}
