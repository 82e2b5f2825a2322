import { Button, counted, showError } from '@web/ui';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { requestJson } from '../server/request';
import type { TaskEntry } from './catalog';
import type { Values } from './request';

/** As many as one request can ask about. */
const MOST_JOBS = 1000;
/** A browser opens six connections to a server, and the page needs some for itself. */
const AT_ONCE = 4;

interface LoadSubmissionProps {
  task: TaskEntry;
  /** Undefined while the form is not complete. */
  inputs?: Values;
  /** Hears of every job that was accepted, even if a later one was not. */
  onSubmitted: (ids: number[]) => void;
}

/** Submits one request many times over. */
export function LoadSubmission({ task, inputs, onSubmitted }: LoadSubmissionProps): JSX.Element {
  const [text, setText] = useState('10');
  const [accepted, setAccepted] = useState<number>();
  const count = Number(text);
  const isLegal = Number.isInteger(count) && count >= 1 && count <= MOST_JOBS;

  async function submit(): Promise<void> {
    // This dialect's route does not wait, even in a synchronous service.
    const body = { serviceName: task.service.path, taskName: task.name, inputParameters: inputs };
    const ids: number[] = [];
    let left = count;
    async function keepSubmitting(): Promise<void> {
      try {
        while (left-- > 0) {
          ids.push((await requestJson<{ jobId: number }>('jobs', { method: 'POST', body })).jobId);
          setAccepted(ids.length);
        }
      } catch (error) {
        left = 0;
        showError(error);
      }
    }
    setAccepted(0);
    await Promise.all(Array.from({ length: AT_ONCE }, keepSubmitting));
    setAccepted(undefined);
    if (ids.length > 0) onSubmitted(ids.sort((one, other) => one - other));
  }

  return (
    <span class="row load">
      {accepted !== undefined && <span class="hint">{counted(accepted, 'job')} sent</span>}
      <input
        type="number"
        // It is no input of the task's, so it must neither submit nor hold up the form around it.
        form=""
        aria-label="Number of jobs"
        title={`From 1 to ${counted(MOST_JOBS, 'job')}`}
        aria-invalid={!isLegal}
        min={1}
        max={MOST_JOBS}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <Button
        title="Submit this request so many times"
        disabled={!inputs || !isLegal || accepted !== undefined}
        onClick={() => void submit()}
      >
        Load Submission
      </Button>
    </span>
  );
}
