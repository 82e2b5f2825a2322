import { defineTask, type TaskDefinition } from '@tasks/registry';

/** The task that every ENVI Services Engine has, and that its clients are first tried with. */
export function eseAddition(): TaskDefinition {
  return defineTask({
    name: 'ese_addition',
    displayName: 'Addition',
    description: 'Adds two or three numbers.',
    repeatable: true,
    inputs: {
      a: { type: 'DOUBLE', required: true, description: 'The first number.' },
      b: { type: 'DOUBLE', required: true, description: 'The second number.' },
      c: { type: 'DOUBLE', description: 'A third number.' },
    },
    outputs: { result: { type: 'DOUBLE', required: true, description: 'The sum.' } },
    run: ({ a, b, c = 0 }) => ({ result: a + b + c }),
  });
}
