import { throws, type Suite } from '../../suite';
import type { run } from './maker';
import { idlFile, input } from './task-files';

const envi = idlFile('t', [], { schema: 'envitask_3.3' });
const defined = (name: string): string =>
  `import { defineTask } from 'gpr-toolkit/tasks/registry';
   export default defineTask({ name: '${name}', run() {} });`;

export default {
  suiteName: 'Look-up',
  tests: [
    {
      name: 'the first file of a name hides later ones',
      files: { 'a/t.task': idlFile('t'), 'b/T.task': idlFile('T'), 'b/u.TASK': idlFile('u') },
      path: ['a', 'absent', 'b'],
      expect: { tasks: ['t in a/t.task', 'u in b/u.TASK'] },
    },
    {
      name: 'a plus brings the folders below',
      files: {
        'a/b/t.task': idlFile('t'),
        'a/node_modules/u.task': idlFile('u'),
        'a/._t.task': '',
      },
      path: ['+a'],
      expect: { tasks: ['t in a/b/t.task'], problems: [] },
    },
    {
      name: 'two files with one name inside are both listed',
      files: { 'one.task': idlFile('t'), 'two.task': idlFile('t') },
      expect: { tasks: ['t in one.task', 'two in two.task'] },
    },
    {
      name: 'a form that is not seen hides nothing',
      files: { 'a/t.task': envi, 'b/t.task': idlFile('t') },
      path: ['a', 'b'],
      forms: ['idl'],
      expect: { tasks: ['t in b/t.task'] },
    },
    {
      name: 'bad files leave the others alone',
      files: {
        'a.task': '{\n "name": }',
        'b.task': idlFile('b', [], { schema: 'x' }),
        'c.task': idlFile('c'),
      },
      expect: {
        tasks: ['c in c.task'],
        problems: [/^a.task: line 2, column 10/, /^b.task: unknown schema/],
      },
    },
    {
      name: 'as editors save them',
      files: {
        'a.task': `\uFEFF${idlFile('a')}`,
        'b.task': new Uint8Array(Buffer.from(`\uFEFF${idlFile('b')}`, 'utf16le')),
        'c.task': new Uint8Array(Buffer.from(idlFile('c'), 'utf16le').swap16()),
        'd.task': new Uint8Array(Buffer.from(idlFile('d', [], { description: 'é' }), 'latin1')),
      },
      maxArrayLength: 1000,
      expect: { tasks: { length: 4 }, problems: [] },
    },
    {
      name: 'a code page that cannot be told is refused',
      files: {
        'a.task': new Uint8Array(Buffer.from('{\n"description": "\xcb\xb8\xe4"}', 'latin1')),
      },
      expect: { problems: [/^a.task: line 2: .*Save it as UTF-8/] },
    },
    {
      name: 'only modules that define a task are imported',
      files: {
        'a.ts': defined('a'),
        'other.js': defined('b'),
        'script.js': 'throw new Error("ran");',
      },
      expect: { tasks: ['a in a.ts', 'b in other.js'], problems: [] },
    },
    {
      name: 'an unknown name lists partial matches',
      files: { 'myqueryimage.task': idlFile('MyQueryImage') },
      task: 'image',
      expect: throws('No task matches "image". Did you mean MyQueryImage?'),
    },
    {
      name: 'a name is never a path',
      files: { 'a/t.task': idlFile('t') },
      task: 'a/t.task',
      expect: throws('No task matches'),
    },
    {
      name: 'a dash stands for an underscore',
      files: { 'my_task.task': idlFile('my_task') },
      task: 'QueryTask',
      inputs: { TASK_NAME: 'my-task' },
      expect: { DEFINITION: { NAME: 'my_task' } },
    },
    { name: '__proto__ is only a name', task: '__proto__', expect: throws('No task matches') },
    {
      name: "a bad file's own fault",
      files: { 't.task': '' },
      task: 'T',
      expect: throws('t.task: line 1'),
    },
    {
      name: 'QueryTaskCatalog',
      files: { 'a.task': idlFile('a') },
      task: 'QueryTaskCatalog',
      expect: { TASKS: ['a', 'QueryAllTasks', 'QueryTask', 'QueryTaskCatalog'] },
    },
    {
      name: 'QueryTask',
      files: {
        'a.task': idlFile('a', [
          input('A', 'StringArray', { dimensions: '[*]' }),
          input('H', 'INT', { hidden: true }),
        ]),
      },
      task: 'querytask',
      inputs: { Task_Name: 'A' },
      expect: {
        DEFINITION: {
          ...{ NAME: 'a', DISPLAY_NAME: 'a', DESCRIPTION: '', REVISION: '1.0.0', TAGS: null },
          PARAMETERS: {
            A: {
              TYPE: 'STRINGARRAY',
              DIMENSIONS: '[*]',
              DIRECTION: 'INPUT',
              REQUIRED: false,
              DEFAULT: null,
              CHOICE_LIST: null,
            },
            H: undefined,
          },
        },
      },
    },
    {
      name: 'QueryAllTasks wants every tag',
      files: {
        'a.task': idlFile('a', [], { tags: ['X', 'Y'] }),
        'b.task': idlFile('b', [], { tags: 'X' }),
      },
      task: 'QueryAllTasks',
      inputs: { filter_tags: ['x', 'y'] },
      expect: { TASK_DEFINITIONS: { a: { NAME: 'a' }, b: undefined, QueryTask: undefined } },
    },
  ],
} satisfies Suite<typeof run>;
