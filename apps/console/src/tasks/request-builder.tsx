import type { EseJob } from '@ese/types';
import { Button, ParameterForm, wordsOf } from '@web/ui';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

import { Trouble } from '../parts/trouble';
import { useAction } from '../parts/use-action';
import { urlOf } from '../server/addresses';
import { requestJson } from '../server/request';
import type { TaskEntry } from './catalog';
import { LoadSubmission } from './load-submission';
import { initialValues, inputsToSend, missingInputs, queryOf, type Values } from './request';
import { SubmittedJobs } from './submitted-jobs';

/** What was typed for each task, so that a look at another tab loses nothing. */
const drafts = new Map<string, Values>();

/** A form for a task's inputs, which shows the request, sends it, or sends it many times. */
export function RequestBuilder({ task }: { task: TaskEntry }): JSX.Element {
  const { parameters, path, service } = task;
  const [values, setValues] = useState(() => drafts.get(path) ?? initialValues(parameters));
  const [legality, setLegality] = useState<Record<string, boolean>>({});
  const [showsRequest, setShowsRequest] = useState(false);
  const [sent, setSent] = useState<number[]>();
  const missing = missingInputs(parameters, values);
  const isReady = missing.length === 0 && Object.values(legality).every(Boolean);
  const inputs = inputsToSend(parameters, values);
  const route = `${task.url}/${service.executionType === 'synchronous' ? 'execute' : 'submitJob'}`;
  const query = queryOf(parameters, inputs);
  const submit = useAction(async () => {
    setSent(undefined);
    const { jobId } = await requestJson<EseJob>(route, { method: 'POST', body: inputs });
    setSent([jobId]);
  });
  return (
    <form class="builder" aria-label="Request Builder" onSubmit={submit.run}>
      <div class="card">
        <ParameterForm
          described
          parameters={parameters}
          values={values}
          onChange={(next) => {
            drafts.set(path, next);
            setValues(next);
          }}
          onLegality={(name, isLegal) => setLegality((old) => ({ ...old, [name]: isLegal }))}
        />
        {parameters.every(({ direction }) => direction !== 'input') && (
          <p class="hint">The task takes no inputs.</p>
        )}
      </div>
      <div class="stack sending">
        <div class="row wrapping">
          <Button type="submit" kind="primary" disabled={!isReady}>
            Submit
          </Button>
          <Button
            disabled={!isReady}
            pressed={showsRequest}
            onClick={() => setShowsRequest(!showsRequest)}
          >
            Show Request
          </Button>
          <LoadSubmission task={task} inputs={isReady ? inputs : undefined} onSubmitted={setSent} />
        </div>
        {missing.length > 0 && (
          <p class="hint">
            Still needed:{' '}
            {missing.map(({ name, displayName }) => displayName ?? wordsOf(name)).join(', ')}.
          </p>
        )}
        {showsRequest && isReady && (
          <pre class="request" role="region" aria-label="Request">
            {urlOf(query ? `${route}?${query}` : route)}
          </pre>
        )}
        {submit.busy && (
          <p class="hint" role="status">
            Waiting for the reply…
          </p>
        )}
        <Trouble error={submit.error} />
        {sent && <SubmittedJobs key={sent[0]} ids={sent} />}
      </div>
    </form>
  );
}
