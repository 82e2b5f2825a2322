import { workspaceRoot } from '@tools/testing';
import { join } from 'node:path';
import { defineTask, ENVITask, IDLParameter, IDLTask, TaskRegistry } from '../index';

const folder = join(workspaceRoot, 'examples/addition');
const registry = new TaskRegistry({ path: [folder] });
const addition = () => IDLTask('addition', { registry });

describe('a task object', () => {
  it('keeps its inputs, so that it can run again', async () => {
    const task = addition();
    task.A = 2;
    task.b = 2;
    await task.Execute();
    expect(task.C).toBe(4);
    await task.execute({ B: 8 });
    expect([task.a, task.B, task.c]).toEqual([2, 8, 10]);
  });

  it('is found by name, class name, path or definition', () => {
    expect(IDLTask('IDLAdditionTask', { registry }).NAME).toBe('addition');
    expect(IDLTask(join(folder, 'addition.task')).display_name).toBe('addition');
    const task = ENVITask({ schema: 'envitask_3.3', base_class: 'Custom', tags: 'a' });
    expect([task.TAGS, task.REVISION, task.DESCRIPTION]).toEqual([['a'], '1.0.0', '']);
    expect(addition().TAGS).toBeNull();
  });

  it('checks a value when it is set, and keeps the old one', () => {
    const task = addition();
    task.A = 1;
    expect(() => (task.A = 2.5)).toThrow(
      'addition: A must be a whole number (test_exact), but got 2.5.',
    );
    expect(task.A).toBe(1);
    expect(() => (task.C = 1)).toThrow('C is an output');
    expect(() => (task.AA = 1)).toThrow('Did you mean A?');
    task.A = null;
    expect(task.A).toBeUndefined();
  });

  it('clears its outputs before it runs, and reports every missing input', async () => {
    const task = addition();
    await task.Execute({ A: 1, B: 1 });
    await expect(task.Execute({ A: null, B: null })).rejects.toThrow(
      'A is required. B is required.',
    );
    expect(task.C).toBeUndefined();
  });

  it('hands messages to the ERROR keyword in place of throwing', async () => {
    const messages = [];
    const ERROR = (message) => messages.push(message);
    expect(IDLTask('absent', { registry, ERROR })).toBeUndefined();
    const task = IDLTask('addition', { registry, ERROR });
    await task.Execute({}, { ERROR });
    await task.Execute({ A: 1, B: 1, ERROR });
    expect(task.Parameter('D', { ERROR })).toBeUndefined();
    expect(messages.map((text) => text.slice(0, 15))).toEqual([
      ...['No task matches', '', 'addition: A is ', '', 'addition: There'],
    ]);
  });

  it('shares a parameter with another task, and lets go of it', () => {
    const [one, other] = [addition(), addition()];
    const shared = new IDLParameter({ NAME: 'a', TYPE: 'DOUBLE', MIN: 0, VALUE: 0.5 });
    one.AddParameter(shared);
    other.AddParameter(shared);
    other.AddParameter(new IDLParameter({ name: 'h', type: 'INT', hidden: true }));
    one.A = 1.5;
    expect([other.A, shared.VALUE]).toEqual([1.5, 1.5]);
    expect(other.ParameterNames()).toEqual(['a', 'B', 'C']);
    one.RemoveParameter(['A', 'c']);
    expect(one.ParameterNames()).toEqual(['B']);
    other.RemoveParameter({ ALL: true });
    expect(other.ParameterNames()).toEqual([]);
  });

  it('dehydrates with its values', () => {
    const task = addition();
    task.A = 3;
    const { NAME, PARAMETERS } = task.Dehydrate();
    expect([NAME, PARAMETERS.map(({ VALUE }) => VALUE)]).toEqual(['addition', [3, null, null]]);
    const revived = IDLParameter.Hydrate(PARAMETERS[0]);
    expect([revived.NAME, revived.TEST_EXACT, revived.VALUE]).toEqual(['A', true, 3]);
  });

  it.each([true, false])(
    'reports progress, and is aborted only if it can be: %s',
    async (abortable) => {
      const stop = new AbortController();
      const task = IDLTask(
        defineTask({ name: 't', abortable, run: (_, { progress }) => progress(50, 'half') }),
      );
      const seen = [];
      const onProgress = (...report) => {
        seen.push(report);
        stop.abort(new Error('stopped'));
      };
      await task.Execute({}, { signal: stop.signal, onProgress, ERROR: (text) => seen.push(text) });
      expect([task.ABORTED, seen]).toEqual([abortable, [[50, 'half'], abortable ? 'stopped' : '']]);
      await task.Execute();
      expect(task.ABORTED).toBe(false);
    },
  );
});

describe('a parameter object', () => {
  const parameter = () => new IDLParameter({ name: 'n', type: 'INT', max: 9, default: 4 });

  it('shows its keys, of which only VALUE changes', () => {
    const n = parameter();
    expect([n.MAX, n.keyword, n.TEST_OVERFLOW, n.HIDDEN, n.VALUE]).toEqual([
      9,
      'n',
      true,
      false,
      4,
    ]);
    expect(() => (n.MAX = 1)).toThrow('only VALUE');
    expect(() => (n.value = 10)).toThrow('at most 9');
    expect(() => new IDLParameter({ type: 'INT' })).toThrow('"name" is missing');
  });

  it('validates, and hydrates a value', () => {
    const n = parameter();
    expect([n.Validate(), n.Validate(10), addition().Parameter('a').Validate()]).toEqual([
      true,
      false,
      false,
    ]);
    n.Hydrate(7);
    expect(n.VALUE).toBe(7);
  });

  it('knows the keys of each type', () => {
    expect(IDLParameter.QueryProperty('INTARRAY')).toEqual(
      expect.arrayContaining(['TEST_EXACT', 'DIMENSIONS']),
    );
    expect(IDLParameter.QueryProperty('STRING')).not.toContain('MIN');
  });
});
