import { checkValues, findParameter, nearestNames, ParameterError } from '@tasks/validate';
import { canAbort, type TaskDefinition, type Values } from '../definition';
import { messageOf } from '../errors';
import type { TaskRegistry } from '../registry';
import type { TaskOptions } from '../running/context';
import { taskInfo } from '../task-info';
import { guard, withIdlNames, type ErrorKeyword } from './idl-style';
import { IDLParameter, slotOf, type Slot } from './task-parameter';

/**
 * A task with values, as IDL has it. Each parameter is a property, and every name ignores case.
 *
 * @example
 * const task = IDLTask('addition');
 * await task.Execute({ A: 2, B: 2 });
 * task.C; // 4
 */
export class Task {
  [parameter: string]: unknown;
  readonly #registry: TaskRegistry;
  #definition: TaskDefinition;
  #parameters: IDLParameter[];
  #aborted = false;

  constructor(definition: TaskDefinition, registry: TaskRegistry) {
    this.#registry = registry;
    this.#definition = definition;
    this.#parameters = definition.parameters.map((declared) => new IDLParameter({}, declared));
    return withIdlNames(this, {
      get: (name) => this.#find(name)?.VALUE,
      set: (name, value) => this.#set({ [name]: value }),
    });
  }

  get NAME(): string {
    return this.#definition.name;
  }

  get DISPLAY_NAME(): string {
    return this.#definition.displayName;
  }

  get DESCRIPTION(): string {
    return this.#definition.description;
  }

  get REVISION(): string {
    return this.#definition.revision;
  }

  get TAGS(): readonly string[] | null {
    return this.#definition.tags.length > 0 ? this.#definition.tags : null;
  }

  /** Whether the last `Execute` was aborted. */
  get ABORTED(): boolean {
    return this.#aborted;
  }

  /** Sets any inputs that are given, and runs. The outputs are then properties of the task. */
  async Execute(
    keywords: Readonly<Values> = {},
    options: TaskOptions & ErrorKeyword = {},
  ): Promise<void> {
    // In IDL it stands among the inputs, and no input is a function.
    const { ERROR: given, ...others } = keywords;
    const isKeyword = typeof given === 'function';
    const { ERROR } = isKeyword ? (keywords as ErrorKeyword) : options;
    try {
      await this.#execute(isKeyword ? others : keywords, options);
    } catch (error) {
      this.#aborted = canAbort(this.#definition) && options.signal?.aborted === true;
      if (!ERROR) throw error;
      ERROR(messageOf(error));
      return;
    }
    ERROR?.('');
  }

  Parameter(name: string, keywords: ErrorKeyword = {}): IDLParameter | undefined {
    return guard(keywords, () => this.#get(name));
  }

  /** In order of definition, without the hidden ones. */
  ParameterNames(keywords: ErrorKeyword = {}): string[] {
    keywords.ERROR?.('');
    return this.#definition.parameters.filter(({ hidden }) => !hidden).map(({ name }) => name);
  }

  /** Replaces any parameter of the same name. Tasks that share a parameter share its value. */
  AddParameter(parameter: IDLParameter, keywords: ErrorKeyword = {}): void {
    guard(keywords, () => {
      if (!(parameter instanceof IDLParameter)) throw new TypeError('Expected an IDLParameter.');
      const old = this.#find(slotOf(parameter).declared.name);
      const replaced = this.#parameters.map((one) => (one === old ? parameter : one));
      this.#adopt(old ? replaced : [...replaced, parameter]);
    });
  }

  /** Removes one parameter, several, or with `{ ALL: true }` all of them. */
  RemoveParameter(
    which: string | readonly string[] | { ALL: true },
    keywords: ErrorKeyword = {},
  ): void {
    guard(keywords, () => {
      const names = typeof which === 'string' ? [which] : which;
      const gone = 'ALL' in names ? this.#parameters : names.map((name) => this.#get(name));
      this.#adopt(this.#parameters.filter((one) => !gone.includes(one)));
    });
  }

  /** The task's properties, and a list of its parameters with their values, as JSON. */
  Dehydrate(keywords: ErrorKeyword = {}): Values | undefined {
    return guard(keywords, () => ({
      ...taskInfo(this.#definition),
      PARAMETERS: this.#parameters.map((parameter) => parameter.Dehydrate()),
    }));
  }

  async #execute(inputs: Readonly<Values>, options: TaskOptions): Promise<void> {
    this.#aborted = false;
    const slots = this.#parameters.map(slotOf);
    const isOutput = ({ declared }: Slot): boolean => declared.direction === 'output';
    for (const slot of slots.filter(isOutput)) slot.value = undefined;
    this.#set(inputs);
    const current = slots
      .filter((slot) => !isOutput(slot) && !slot.declared.hidden)
      .map(({ declared, value }) => [declared.name, value] as const);
    const outputs = await this.#registry.run(
      this.#definition,
      Object.fromEntries(current),
      options,
    );
    for (const [name, value] of Object.entries(outputs)) slotOf(this.#get(name)).value = value;
  }

  /** All or nothing: a rejected value leaves every old one. */
  #set(given: Readonly<Values>): void {
    const { name, parameters } = this.#definition;
    const accepted = new Map(
      Object.entries(checkValues(name, parameters, given, { partial: true })),
    );
    for (const key of Object.keys(given)) {
      const slot = slotOf(this.#get(key));
      slot.value = accepted.get(slot.declared.name);
    }
  }

  #adopt(parameters: IDLParameter[]): void {
    this.#parameters = parameters;
    this.#definition = {
      ...this.#definition,
      parameters: parameters.map((parameter) => slotOf(parameter).declared),
    };
  }

  #find(name: string): IDLParameter | undefined {
    const declared = findParameter(this.#definition.parameters, name);
    return this.#parameters.find((parameter) => slotOf(parameter).declared === declared);
  }

  #get(name: string): IDLParameter {
    const parameter = this.#find(name);
    if (parameter) return parameter;
    const [nearest] = nearestNames(name, this.ParameterNames());
    const message = `There is no parameter ${name}.${nearest ? ` Did you mean ${nearest}?` : ''}`;
    throw new ParameterError([{ parameter: name, rule: 'unknown', message }], this.NAME);
  }
}
