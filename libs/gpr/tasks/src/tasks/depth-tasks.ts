import { sampleDepth, traceDistance } from '@gpr/depth';
import type { TaskDefinition } from '@tasks/registry';
import { depthInputs, depthOptions } from './depth-inputs';
import { radarTask } from './radar-task';

const count = { type: 'LONG', required: true, min: 1, testExact: true } as const;
const place = { type: 'DOUBLE', required: true, min: 0 } as const;
const metres = { type: 'DOUBLE', unit: 'm', required: true } as const;

export function depthTasks(): TaskDefinition[] {
  return [
    radarTask('Depth', {
      name: 'get_gpr_depth',
      description: 'Gives the depth of a sample.',
      inputs: {
        current_sample: { ...place, description: 'From 0.' },
        num_samples: { ...count, description: 'Samples per trace.' },
        time_window: { ...place, inclusiveMin: false, unit: 'ns', description: 'What they span.' },
        ...depthInputs,
      },
      outputs: { depth: { ...metres, description: 'Below the surface.' } },
      async run(inputs, context) {
        const ground = await depthOptions(inputs, context);
        const axis = { samples: inputs.num_samples, timeWindowNs: inputs.time_window };
        return { depth: sampleDepth(inputs.current_sample, { ...axis, ...ground }) };
      },
    }),

    radarTask('Depth', {
      name: 'get_gpr_distance',
      description: 'Gives the distance of a trace along its line.',
      inputs: {
        current_trace: { ...place, description: 'From 0.' },
        num_traces: { ...count, description: 'Traces in the profile.' },
        start_distance: {
          ...metres,
          required: false,
          default: 0,
          description: 'Of the first trace.',
        },
        end_distance: { ...metres, description: "Of the line's end." },
      },
      outputs: { distance: { ...metres, description: 'Along the line.' } },
      run({ current_trace, num_traces: traces, start_distance: start, end_distance: end }) {
        return { distance: traceDistance(current_trace, { traces, start, end }) };
      },
    }),
  ];
}
