import type { Suite } from '../../suite';
import type { run } from './maker';
import { at, errors, inputs, node, out, task, valid, values, wires } from './shorthand';

const [give, take] = [task('g', 'give'), task('t', 'take')];
const [view, manager] = [node('v', 'view'), node('m', 'datamanager')];
const list = values('list', [1, 2]);

const matching = ['int double', 'complex int', 'uri text', 'text uri', 'hash hash', 'raster raster']
  .concat(['int doubles', 'raster rasters', 'rasters rasters', 'any int', 'texts any'])
  .map((pair) => pair.split(' '));
const clashing = ['text int', 'flag int', 'raster vector', 'doubles double', 'texts doubles']
  .concat(['rasters raster', 'raster any', 'any raster'])
  .map((pair) => pair.split(' '));

const shown = {
  raster: 'input_raster',
  vector: 'input_vector',
  series: 'input_raster_series',
  notes: 'input_annotation_set',
  cloud: 'input_point_cloud',
  uri: 'input_string',
  int: 'input_number',
};

export default {
  suiteName: 'Ports and types',
  tests: [
    ...matching.map(([from, to]) => ({
      name: `${from!} fits ${to!}`,
      nodes: [give, take],
      edges: wires(`g.${from!} > t.${to!}`),
      expect: valid,
    })),
    ...clashing.map(([from, to]) => ({
      name: `${from!} does not fit ${to!}`,
      nodes: [give, take],
      edges: wires(`g.${from!} > t.${to!}`),
      expect: errors(at(0, 'type-mismatch', new RegExp(`"${to!}".*"${from!}"`))),
    })),
    {
      name: 'edges out of sinks and into sources come first, and get no other check',
      nodes: [give, take, out, view, manager, inputs({ x: 'INT' }), list],
      edges: wires('g.text > t.int', 'out.no > t.no', 'v > t.text', 'm > in.x', 'g.int > list'),
      expect: errors(
        at(1, 'bad-direction', /leaves "out"/),
        at(2, 'bad-direction', /leaves "v"/),
        at(3, 'bad-direction', /leaves "m"/),
        at(3, 'bad-direction', /enters "in"/),
        at(4, 'bad-direction', /enters "list"/),
        at(0, 'type-mismatch'),
      ),
    },
    {
      name: 'findings are grouped by edge and side',
      nodes: [task('x', 'add'), task('y', 'add'), task('z', 'add')],
      edges: wires('x.summ,a > y.sum,c', 'x.sum > z.secret', 'x.nothing > z.a'),
      expect: {
        ...errors(
          at(0, 'unknown-port', /from_parameters: "summ".*"sum"/),
          at(0, 'bad-direction', /"a" is not an output/),
          at(0, 'bad-direction', /to_parameters: "sum" is not an input/),
          at(0, 'unknown-port', /"c"/),
          at(1, 'unknown-port', /"secret" is not a parameter of "Add"\.$/),
          at(2, 'unknown-port', /"nothing"/),
        ),
        lines: [/^Edge 0.*from_/, /^ {2}"summ"/, /^ {2}"a"/, /^Edge 0.*to_/, /^ {2}"sum"/].concat([
          /^ {2}"c"/,
          /^Edge 1.*to_/,
          /^ {2}"secret"/,
          /^Edge 2.*from_/,
          /^ {2}"nothing"/,
        ]),
      },
    },
    {
      name: 'only ports of the right direction are suggested',
      nodes: [task('x', 'total'), task('y', 'total')],
      edges: wires('x.scal > y.end'),
      expect: errors(at(0, 'unknown-port', /"total"\.$/), at(0, 'unknown-port', /"total"\.$/)),
    },
    {
      name: 'an unknown source hides the type errors of its edge',
      nodes: [give, take],
      edges: wires('g.text,nothing > t.int,double'),
      expect: errors(at(0, 'unknown-port')),
    },
    {
      name: 'so does an unknown target',
      nodes: [give, take],
      edges: wires('g.text,int > t.int,nothing'),
      expect: errors(at(0, 'unknown-port')),
    },
    {
      name: 'an unknown target of several sources is named once',
      nodes: [give, take],
      edges: wires('g.int,double > t.nothing'),
      expect: errors(at(0, 'unknown-port')),
    },
    {
      name: 'the ports of an unknown task are not held against it',
      nodes: [task('u', 'nothing'), take, view],
      edges: wires('u.x > t.int', 'u.x > v.y'),
      expect: errors(at('u', 'unknown-task')),
    },
    {
      name: 'lists that are empty, or unequal and not many to one',
      nodes: [give, take],
      edges: [
        { from: 'g', from_parameters: [], to: 't', to_parameters: ['int'] },
        { from: 'g', from_parameters: ['int'], to: 't', to_parameters: [] },
        ...wires('g.int > t.int,double', 'g.int,int,int > t.doubles,doubles'),
      ],
      expect: errors(...[0, 1, 2, 3].map((edge) => at(edge, 'bad-port-list'))),
    },
    {
      name: 'ports that other nodes lack',
      nodes: [inputs({ X: 'INT' }), list, node('i', 'iterator'), node('a', 'aggregator'), view],
      edges: wires('in.y > v.input_number', 'list.value > i', 'i.element > a.input', 'a > v'),
      expect: errors(
        at(0, 'unknown-port', /"in" has no output "y"/),
        at(1, 'unknown-port', /"list" has no output "value"/),
        at(2, 'unknown-port', /"element".*"" or "index"/),
        at(2, 'unknown-port', /"a" has no input "input"/),
        at(3, 'unknown-port', /"output"/),
        at(3, 'unknown-port', /"input_raster"/),
      ),
    },
    {
      name: 'ports that they have, in any case',
      nodes: [
        inputs({ X: 'HASH' }),
        node('p', 'propertyextractor'),
        node('e', 'arrayextractor'),
        out,
      ],
      edges: wires(
        'in.x > p.INPUT_OBJECT',
        'p.list,at > e.input_array,indices',
        'e.Output_Element > out.y',
      ),
      expect: valid,
    },
    {
      name: 'several sources on one edge need an array',
      nodes: [give, take],
      edges: wires('g.int,double > t.double'),
      expect: errors(
        at(0, 'many-connections', /"double".* 2 sources/),
        at('t', 'many-connections'),
      ),
    },
    {
      name: 'from the inputs, that is only a matter of counting',
      nodes: [inputs({ x: 'INT', y: 'INT' }), take],
      edges: wires('in.x,y > t.double'),
      expect: errors(at('t', 'many-connections')),
    },
    {
      name: 'two edges into a scalar, one spelled in upper case',
      nodes: [give, take],
      edges: wires('g.int > t.double', 'g.text > t.text', 'g.double > t.DOUBLE'),
      expect: errors(at('t', 'many-connections', /"double".* edges 0, 2 /)),
    },
    {
      name: 'extractors take one connection a port; other nodes take many',
      nodes: [
        give,
        node('p', 'propertyextractor'),
        node('e', 'arrayextractor', { indices: [0] }),
        view,
        out,
      ],
      edges: wires(
        'g.hash,hash > p.input_object',
        'g.texts,texts > e.input_array',
        'g.int,int > v',
        'g.int,int > out',
      ),
      expect: errors(at('p', 'many-connections'), at('e', 'many-connections')),
    },
    {
      name: 'an array extractor with no indices',
      nodes: [list, node('e', 'arrayextractor'), node('f', 'arrayextractor', { indices: [] })],
      edges: wires('list > e.input_array'),
      expect: errors(at('e', 'missing-input', /indices/), at('f', 'missing-input')),
    },
    {
      name: 'a view gets the port for each type, whatever the edge says',
      nodes: [give, view],
      edges: [{ from: 'g', from_parameters: Object.keys(shown), to: 'v', to_parameters: [] }],
      expect: { errors: [], model: { edges: [{ to_parameters: Object.values(shown) }] } },
    },
    {
      name: 'a data manager takes the first four of those',
      nodes: [give, manager],
      edges: wires(`g.${Object.keys(shown).join()} > m.wrong`),
      expect: errors(
        ...[/"cloud"/, /"uri"/, /"int"/].map((port) => at(0, 'not-displayable', port)),
      ),
    },
    {
      name: 'a view takes no array, and no hash',
      nodes: [give, view],
      edges: wires('g.rasters,hash > v.input_raster'),
      expect: errors(
        at(0, 'not-displayable', /from_parameters: "rasters" is an array/),
        at(0, 'not-displayable', /"hash" is HASH/),
      ),
    },
    {
      name: 'types are not compared on an edge with an unknown port on each side',
      nodes: [give, take],
      edges: wires('g.text,lost > t.int,gone'),
      expect: errors(at(0, 'unknown-port', /"lost"/), at(0, 'unknown-port', /"gone"/)),
    },
  ],
} satisfies Suite<typeof run>;
