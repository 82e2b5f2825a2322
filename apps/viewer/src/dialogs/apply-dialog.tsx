import { DEFAULT_NAME_PATTERN } from '@gpr/batch/browser';
import type { Parameter } from '@tasks/validate';
import { Button, counted, Dialog, Notice, ParameterForm } from '@web/ui';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { applyToAll, siblings, type Destination, type FileOutcome } from '../exports/apply-to-all';
import { useRun } from '../exports/use-run';
import { isServed } from '../files/entry';
import { destinationParameters } from '../panels/declarations';
import { closeDialog } from '../state/page';
import { opened, result } from '../state/store';
import { ProgressRow } from './progress-row';

const defaults: Destination = { folder: 'filtered', name: DEFAULT_NAME_PATTERN, overwrite: false };

export function ApplyDialog(): JSX.Element {
  const [values, setValues] = useState<Partial<Destination>>(defaults);
  const [outcomes, setOutcomes] = useState<FileOutcome[]>();
  const { share, fault, start, cancel } = useRun();
  const served = isServed(opened.value!.entry);
  const total = siblings().length;
  const offered = ({ name }: Parameter): boolean => served || name === 'name';

  function apply(event: Event): void {
    event.preventDefault();
    setOutcomes([]);
    const onOutcome = (outcome: FileOutcome): void =>
      setOutcomes((earlier = []) => [...earlier, outcome]);
    start((run) => applyToAll({ ...defaults, ...values }, { ...run, onOutcome }));
  }

  return (
    <Dialog title="Apply to folder" onClose={closeDialog}>
      <p>
        This runs {counted(result.value!.calls.length, 'step')} on {counted(total, 'profile')}.
        {served ? ' The originals are never changed.' : ' Your browser saves each result.'}
      </p>
      <form class="stack" onSubmit={apply}>
        <ParameterForm
          parameters={destinationParameters.filter(offered)}
          values={values}
          onChange={setValues}
          described
        />
        {share === undefined ? (
          <Button kind="primary" type="submit">
            Apply
          </Button>
        ) : (
          <ProgressRow share={share} onCancel={cancel} />
        )}
      </form>
      {fault && <Notice tone="error">{fault}</Notice>}
      {outcomes && !fault && <Outcomes {...{ outcomes, total }} ended={share === undefined} />}
    </Dialog>
  );
}

interface OutcomesProps {
  outcomes: FileOutcome[];
  total: number;
  ended: boolean;
}

function Outcomes({ outcomes, total, ended }: OutcomesProps): JSX.Element {
  const failed = outcomes.filter(({ error }) => error).length;
  const failedFirst = outcomes.toSorted((a, b) => Number(!a.error) - Number(!b.error));
  const cancelled = ended && outcomes.length < total;
  return (
    <>
      <p role="status">
        {cancelled && 'Cancelled. '}
        {outcomes.length - failed} of {total} done{failed > 0 && `, ${failed} failed`}.
      </p>
      <div class="stack outcomes">
        {failedFirst.map(({ output, warnings, error }) => (
          <Notice key={output} tone={error ? 'error' : warnings.length > 0 ? 'warning' : 'success'}>
            {error?.message ?? [output, ...warnings].join('\n')}
          </Notice>
        ))}
      </div>
    </>
  );
}
