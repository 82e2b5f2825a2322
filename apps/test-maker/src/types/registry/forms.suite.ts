import { throws, type Suite } from '../../suite';
import type { run } from './maker';
import { eseParameter, idlTask, input, output } from './task-files';

type Case = Suite<typeof run>['tests'][number];

const refused = (name: string, json: unknown, piece: string): Case => ({
  name,
  json,
  expect: throws(piece),
});
const badParameter = (name: string, parameter: object, piece: string): Case =>
  refused(name, idlTask('t', [parameter]), piece);
const legacy = { name: 't', version: '5.3', baseClass: 'ENVITaskFromProcedure', routine: 't' };
const ese = { name: 't', serverVersion: '5.3', displayName: 'T', parameters: [] };

export default {
  suiteName: 'Forms of task file',
  tests: [
    {
      name: 'IDL, with every default',
      json: idlTask('t', [input('a', 'Int')]),
      expect: {
        ...{ form: 'idl', displayName: 't', description: '', revision: '1.0.0', repeatable: false },
        parameters: [{ name: 'a', type: 'INT', direction: 'input', required: false }],
      },
    },
    {
      name: 'ENVI, with keys in any case and unknown keys kept',
      json: idlTask(
        't',
        [{ NAME: 'a', TYPE: 'ByteArray', Dimensions: '[3, *]', DIRECTION: 'OUTPUT', metadata: 1 }],
        {
          ...{ schema: 'ENVITask_3.3', tags: 'one', commute_on_subset: 'yes', ['__proto__']: 2 },
        },
      ),
      expect: {
        ...{ form: 'envi', tags: ['one'], commuteOnSubset: 'Yes', extra: { ['__proto__']: 2 } },
        parameters: [
          { type: 'BYTEARRAY', dimensions: [3, '*'], direction: 'output', extra: { metadata: 1 } },
        ],
      },
    },
    {
      name: 'legacy, where an output dataset implies its URI',
      json: {
        ...legacy,
        parameters: [
          { name: 'A', dataType: 'bool[*,2]', parameterType: 'REQUIRED' },
          { name: 'R', dataType: 'ENVIRASTER', direction: 'output', keyword: 'OUT' },
        ],
      },
      expect: {
        form: 'legacy',
        parameters: [
          { type: 'BOOLEANARRAY', dimensions: ['*', 2], required: true },
          { name: 'R', uriParam: 'R_URI' },
          { name: 'R_URI', type: 'ENVIURI', direction: 'input', required: false, keyword: 'OUT' },
        ],
      },
    },
    {
      name: 'ESE, wrapped in an array, with wider numbers and advisory limits',
      json: [
        {
          ...ese,
          executionType: 'esriExecutionTypeSynchronous',
          task_reset: 'FULL',
          parameters: [
            eseParameter('a', 'long', { max: 1, defaultValue: 9, step: 1 }),
            eseParameter('b', 'GPMultiValue:GPDouble'),
          ],
        },
      ],
      expect: {
        ...{ form: 'ese', routine: 't', executionType: 'synchronous', taskReset: 'full' },
        invocationType: 'positional',
        parameters: [{ type: 'LONG64', advisory: true }, { type: 'DOUBLEARRAY' }],
      },
    },
    {
      name: 'GSF',
      json: {
        taskName: 't',
        inputParameters: { N: { type: 'INTEGER', required: true } },
        outputParameters: { M: { type: 'STRING' } },
      },
      expect: {
        form: 'gsf',
        parameters: [
          { name: 'N', type: 'LONG64' },
          { name: 'M', direction: 'output' },
        ],
      },
    },
    {
      name: 'a legacy task is written out in a schema form',
      json: {
        ...legacy,
        parameters: [{ name: 'a', dataType: 'string[*]', choiceList: { One: 1 }, foldCase: true }],
      },
      rewrite: true,
      expect: {
        schema: 'envitask_3.3',
        parameters: [
          { type: 'STRINGARRAY', dimensions: '[*]', choice_list: { One: 1 }, fold_case: true },
        ],
      },
    },
    refused('not an object', 7, 'expected an object'),
    refused(
      'an unknown schema',
      idlTask('t', [], { schema: 'idltask_9.0' }),
      '"idltask_9.0". The supported ones are idltask_1.0',
    ),
    refused('no schema', { name: 't' }, '"schema" is missing'),
    refused('no base class', idlTask('t', [], { base_class: null }), '"base_class" is missing'),
    refused('no routine', idlTask('t', [], { routine: null }), '"routine" is missing'),
    refused('a name that is no identifier', idlTask('../t'), '"name" must be'),
    refused('tags that are not text', idlTask('t', [], { tags: [1] }), '"tags" must be'),
    refused('parameters that are no array', idlTask('t', [], { parameters: {} }), 'an array'),
    refused('one key in two spellings', idlTask('t', [], { baseClass: 'Other' }), 'are one key'),
    refused('ESE with no display name', { ...ese, displayName: null }, '"displayName" is missing'),
    refused(
      'ESE with no direction',
      { ...ese, parameters: [eseParameter('a', 'int', { direction: null })] },
      '"direction" is missing',
    ),
    refused(
      'two of one name',
      idlTask('t', [input('a', 'INT'), output('A', 'INT')]),
      'two parameters',
    ),
    badParameter('no name', { type: 'INT' }, 'parameter 1: the key "name" is missing'),
    badParameter('no type', { name: 'a' }, 'parameter a: the key "type" is missing'),
    badParameter('a bad direction', input('a', 'INT', { direction: 'both' }), 'input, output'),
    badParameter('required as text', input('a', 'INT', { required: 'yes' }), 'true or false'),
    badParameter('an array with no dimensions', input('a', 'INTARRAY'), '"dimensions" is missing'),
    ...['3', '[]', '[0]', '[1.5]', '[*,*,*,*,*,*,*,*,*]'].map((dimensions) =>
      badParameter(
        `dimensions ${dimensions}`,
        input('a', 'INTARRAY', { dimensions }),
        '"dimensions" must be',
      ),
    ),
    badParameter(
      'an array of hashes',
      input('a', 'HASHARRAY', { dimensions: [2] }),
      'no arrays of HASH',
    ),
    badParameter(
      'min above max',
      input('a', 'INT', { min: 2, max: 1 }),
      'min (2) is above max (1)',
    ),
    badParameter(
      'a default of another type',
      input('a', 'INT', { default: 'x' }),
      'the default must be',
    ),
    badParameter(
      'a uri_param that names nothing',
      output('a', 'ENVIRASTER', { uri_param: 'b' }),
      'uri_param names b',
    ),
  ],
} satisfies Suite<typeof run>;
