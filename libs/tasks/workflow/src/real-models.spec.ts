import { TaskRegistry } from '@tasks/registry';
import { describeWithData, testData } from '@tools/testing';
import { readdirSync, readFileSync } from 'node:fs';
import { metataskWorkflow } from './as-task/metatask';
import { createWorkflow, readWorkflow, ValidateENVIModelerNodes, validateWorkflow } from './index';

const json = (...path) => JSON.parse(readFileSync(testData('models', ...path), 'utf8'));
const filesIn = (folder) => readdirSync(testData('models', folder));
const matches = (lines, pattern) => lines.flatMap((line) => line.match(pattern) ?? []);

describeWithData('the reference workflow cases', () => {
  const registry = new TaskRegistry({ path: [] });
  const cases = () => filesIn('workflow-cases').map((file) => json('workflow-cases', file));
  beforeAll(() => json('workflow-task-stubs.json').forEach((task) => registry.add(task)));

  it('give their models where they are valid', () => {
    const valid = cases().filter(({ expectedErrors }) => expectedErrors.length === 0);
    expect(valid.length).toBeGreaterThan(10);
    for (const { name, nodes, edges, expectedModel } of valid) {
      const errors = validateWorkflow(nodes, edges, registry);
      const model = createWorkflow(nodes, edges, registry);
      expect({ name, errors, model }).toEqual({ name, errors: [], model: expectedModel });
    }
  });

  it('name the same edges, ids and parameters where they are not', () => {
    const invalid = cases().filter(({ expectedErrors }) => expectedErrors.length > 0);
    expect(invalid.length).toBeGreaterThan(2);
    for (const { nodes, edges, expectedErrors } of invalid) {
      const lines = ValidateENVIModelerNodes(nodes, edges, registry);
      const indexes = /\d+(?= \(zero-based\))/g;
      expect(matches(lines, indexes)).toEqual(matches(expectedErrors, indexes));
      expect(lines).toHaveLength(expectedErrors.length);
      lines.forEach((line, i) => {
        for (const name of matches([expectedErrors[i]], /"\w+"/g)) expect(line).toContain(name);
      });
    }
  });
});

describeWithData('models saved by ENVI', () => {
  const registry = new TaskRegistry({ path: [] });
  const damaged = 'Automatic Image Registration.model';
  const read = (file) => readWorkflow(testData('models', 'ExampleModels', file));
  const sound = () => filesIn('ExampleModels').filter((file) => file !== damaged);
  const structuralErrors = ({ nodes, edges }) =>
    validateWorkflow(nodes, edges, registry).filter(({ code }) => code !== 'unknown-task');

  it('are sound in structure, and are written back unchanged', () => {
    expect(sound().length).toBeGreaterThan(10);
    for (const file of sound()) {
      const { nodes, edges } = read(file);
      expect({ file, errors: structuralErrors({ nodes, edges }) }).toEqual({ file, errors: [] });
      expect(createWorkflow(nodes, edges, registry)).toEqual(json('ExampleModels', file));
    }
  });

  it('are refused, with the place, where they are not JSON', () => {
    expect(() => read(damaged)).toThrow(/Registration\.model.*line 8, column \d+/);
  });

  it('embed a sub-workflow with the same steps as the model that it was made from', () => {
    const { nodes } = read('Nested Loops Example - Outer Loop.model');
    const embedded = nodes.find(({ type }) => type === 'anonymoustask');
    const inner = metataskWorkflow(new TaskRegistry({ path: [] }).add(embedded.task_name));
    const steps = (workflow) =>
      workflow.nodes
        .filter(({ type }) => type !== 'comment')
        .map(({ type, task_name }) => task_name ?? type)
        .sort();
    expect(structuralErrors(inner)).toEqual([]);
    expect(steps(inner)).toEqual(steps(read('Nested Loops Example - Inner Loop.model')));
  });
});
