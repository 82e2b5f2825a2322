import { sameName } from '@tasks/validate';
import { defineBuiltInTask } from './define-task';
import type { TaskDefinition } from './definition';
import { taskInfo } from './task-info';

const shared = { tags: ['IDL', 'Task Processing'], repeatable: true };

/** The tasks through which a client learns of the others. */
export function queryTasks(): TaskDefinition[] {
  return [
    defineBuiltInTask({
      ...shared,
      name: 'QueryTaskCatalog',
      routine: 'IDLQueryTaskCatalog',
      displayName: 'Query Task Catalog',
      description: 'Lists the names of all tasks.',
      outputs: { TASKS: { type: 'STRINGARRAY', required: true, description: 'The names.' } },
      async run(_, { registry }) {
        await registry.loadAll();
        return { TASKS: registry.names() };
      },
    }),
    defineBuiltInTask({
      ...shared,
      name: 'QueryTask',
      routine: 'IDLQueryTask',
      displayName: 'Query Task',
      description: 'Describes one task and its parameters.',
      inputs: { TASK_NAME: { type: 'STRING', required: true, description: 'Which task.' } },
      outputs: {
        DEFINITION: { type: 'IDLTASKINFO', required: true, description: 'All about it.' },
      },
      run: async ({ TASK_NAME }, { registry }) => ({
        DEFINITION: taskInfo(await registry.loadByName(TASK_NAME)),
      }),
    }),
    defineBuiltInTask({
      ...shared,
      name: 'QueryAllTasks',
      routine: 'IDLQueryAllTasks',
      displayName: 'Query All Tasks',
      description: 'Describes every task, or those with certain tags.',
      inputs: {
        FILTER_TAGS: { type: 'STRINGARRAY', description: 'A task must have all of these.' },
      },
      outputs: {
        TASK_DEFINITIONS: { type: 'IDLTASKCATALOG', required: true, description: 'By task name.' },
      },
      async run({ FILTER_TAGS = [] }, { registry }) {
        await registry.loadAll();
        const hasTags = (name: string): boolean =>
          FILTER_TAGS.every((wanted) =>
            registry.get(name).tags.some((tag) => sameName(tag, wanted)),
          );
        const names = registry.names().filter(hasTags);
        const entries = names.map((name) => [name, taskInfo(registry.get(name))] as const);
        return { TASK_DEFINITIONS: Object.fromEntries(entries) };
      },
    }),
  ];
}
