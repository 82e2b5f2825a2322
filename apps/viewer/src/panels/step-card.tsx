import { findStep } from '@gpr/filters';
import { IconButton, ParameterForm, wordsOf } from '@web/ui';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { addedStepId, changeStep, moveStep, removeStep } from '../state/recipe';
import { attempt } from '../state/scales';
import type { ListedStep } from '../state/session';
import { result } from '../state/store';
import { TableButton } from './table-button';

const DRAG_TYPE = 'application/x-gpr-step';

/** One step of the recipe, with the form that its declaration calls for. */
export function StepCard({ listed, index }: { listed: ListedStep; index: number }): JSX.Element {
  const { id, step, enabled, parameters = {} } = listed;
  const declared = attempt(() => findStep(step)).value;
  const name = wordsOf(step);
  const fault = result.value?.fault?.stepId === id ? result.value.fault.message : undefined;
  const card = useRef<HTMLLIElement>(null);

  useEffect(() => {
    if (addedStepId.peek() !== id) return;
    addedStepId.value = undefined;
    card.current?.scrollIntoView({ block: 'nearest' });
    card.current?.querySelector<HTMLElement>('.field :is(input, select)')?.focus();
  }, [id]);

  function move(by: number): void {
    const button = document.activeElement;
    moveStep(id, index + by);
    // An element that is moved in the page loses the focus.
    requestAnimationFrame(() => button instanceof HTMLElement && button.focus());
  }

  return (
    <li
      ref={card}
      class={`card stack ${enabled ? '' : 'off'} ${fault ? 'refused' : ''}`}
      aria-label={name}
      onDragOver={(event) =>
        event.dataTransfer?.types.includes(DRAG_TYPE) && event.preventDefault()
      }
      onDrop={({ dataTransfer }) => moveStep(dataTransfer?.getData(DRAG_TYPE) ?? '', index)}
    >
      <div
        class="row card-head"
        draggable
        onDragStart={({ dataTransfer }) => dataTransfer?.setData(DRAG_TYPE, id)}
      >
        <input
          type="checkbox"
          aria-label={`Apply ${name}`}
          title="Switch this step on or off"
          checked={enabled}
          onChange={() => changeStep(id, { enabled: !enabled })}
        />
        <h3 class="grow one-line" title={declared?.summary}>
          {name}
        </h3>
        <span class="card-actions">
          <IconButton icon="up" label="Move up" onClick={() => move(-1)} />
          <IconButton icon="down" label="Move down" onClick={() => move(1)} />
          <IconButton icon="close" label="Remove" onClick={() => removeStep(id)} />
        </span>
      </div>
      {enabled && declared && declared.parameters.length > 0 && (
        <ParameterForm
          parameters={declared.parameters}
          values={parameters}
          onChange={(values, changed) => changeStep(id, { parameters: values }, `${id} ${changed}`)}
        />
      )}
      {enabled &&
        declared?.parameters
          .filter(({ type }) => type === 'DOUBLEARRAY')
          .map((table) => <TableButton key={table.name} listed={listed} name={table.name} />)}
      {fault && (
        <p class="fault" role="alert">
          {fault}
        </p>
      )}
    </li>
  );
}
