/** Code to put faults in, and the generated specs that must notice. */
export interface Target {
  mutate: string[];
  specFolder: string;
}

export const targets: Readonly<Record<string, Target>> = {
  depth: {
    mutate: ['libs/gpr/depth/src/**/*.ts'],
    specFolder: 'libs/tests/depth/src/lib',
  },
  validate: {
    mutate: ['libs/tasks/validate/src/**/*.ts'],
    specFolder: 'libs/tests/validate/src/lib',
  },
  // The validator, and every file of the graph that it imports.
  workflow: {
    mutate: [
      'libs/tasks/workflow/src/validate/**/*.ts',
      'libs/tasks/workflow/src/graph/{graph,loops,node-kinds,order,type-match}.ts',
    ],
    specFolder: 'libs/tests/workflow/src/lib',
  },
};
