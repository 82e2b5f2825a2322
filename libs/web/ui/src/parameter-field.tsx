import { checkValue, parseValue, type Parameter } from '@tasks/validate';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Field } from './field';
import { messageOf } from './messages';
import { controlKind, nudged, textOf, wordsOf } from './parameter-text';

interface ParameterFieldProps {
  parameter: Parameter;
  /** Undefined stands for the default. */
  value: unknown;
  /** Called with each legal value as it is typed, and with undefined when the box is emptied. */
  onChange: (value: unknown) => void;
  /** Called when the box comes to hold illegal text, and when it no longer does. */
  onLegality?: (isLegal: boolean) => void;
  /** Shown in the empty box, in place of the default. */
  placeholder?: string;
  /** Writes the description under the control, rather than in a tooltip only. */
  described?: boolean;
}

const SLIDER_STOPS = 200;
const nudges: Partial<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };

/**
 * The control that a parameter's declaration calls for. Illegal text stays in the box with the
 * reason under it, and makes an enclosing `<form>` invalid.
 */
export function ParameterField(props: ParameterFieldProps): JSX.Element {
  const { parameter, value, onChange, described } = props;
  const kind = controlKind(parameter);
  // What was typed, for as long as `value` is the one that it left.
  const [typed, setTyped] = useState<{ text: string; valueText: string; fault?: string }>();
  const draft = typed?.valueText === textOf(value) ? typed : undefined;
  const text = draft?.text ?? textOf(value);
  const isLegal = draft?.fault === undefined;
  useLayoutEffect(() => props.onLegality?.(isLegal), [isLegal]);

  function enter(next: string): void {
    try {
      const blank = next.trim() === '';
      const accepted = blank ? undefined : checkValue(parameter, parseValue(parameter, next));
      setTyped({ text: next, valueText: textOf(accepted) });
      onChange(accepted);
    } catch (error) {
      setTyped({ text: next, valueText: textOf(value), fault: messageOf(error) });
    }
  }

  function nudge(event: KeyboardEvent): void {
    const by = nudges[event.key];
    if (by === undefined || kind === 'text') return;
    const next = nudged(
      text || textOf(parameter.default),
      event.shiftKey ? 10 * by : by,
      parameter.step,
    );
    event.preventDefault();
    if (next !== undefined) enter(next);
  }

  function control(id: string): JSX.Element {
    if (kind === 'choice') return <ChoiceList id={id} {...props} />;
    if (kind === 'switch') {
      const checked = Boolean(value ?? parameter.default);
      return (
        <input id={id} type="checkbox" checked={checked} onChange={() => onChange(!checked)} />
      );
    }
    return (
      <input
        id={id}
        ref={(input) => input?.setCustomValidity(draft?.fault ?? '')}
        value={text}
        placeholder={props.placeholder ?? emptyText(parameter)}
        required={parameter.required && parameter.default === undefined}
        aria-invalid={!isLegal}
        autocomplete="off"
        spellcheck={false}
        onInput={(event) => enter(event.currentTarget.value)}
        onKeyDown={nudge}
      />
    );
  }

  const label = parameter.displayName ?? wordsOf(parameter.name);
  return (
    <Field label={label} unit={parameter.unit} about={parameter.description} control={control}>
      <Slider label={label} parameter={parameter} value={value} onSlide={enter} />
      {draft?.fault && (
        <p class="fault" role="alert">
          {draft.fault}
        </p>
      )}
      {described && parameter.description && <p class="hint">{parameter.description}</p>}
    </Field>
  );
}

function emptyText(parameter: Parameter): string {
  return textOf(parameter.default) || (parameter.required ? 'required' : 'optional');
}

function ChoiceList(props: ParameterFieldProps & { id: string }): JSX.Element {
  const { id, parameter, value, onChange } = props;
  const { choiceList = [], required } = parameter;
  return (
    <select
      id={id}
      required={required}
      value={textOf(value ?? parameter.default)}
      onChange={({ currentTarget }) =>
        onChange(choiceList.find((choice) => textOf(choice) === currentTarget.value))
      }
    >
      {parameter.default === undefined && <option value="">{required ? 'Choose…' : 'None'}</option>}
      {choiceList.map(textOf).map((choice) => (
        <option key={choice}>{choice}</option>
      ))}
    </select>
  );
}

interface SliderProps {
  label: string;
  parameter: Parameter;
  value: unknown;
  onSlide: (text: string) => void;
}

/** Only a number with both bounds gets one, and only once it has a value. */
function Slider({ label, parameter, value, onSlide }: SliderProps): JSX.Element | null {
  const { min, max, inclusiveMin = true, inclusiveMax = true } = parameter;
  const kind = controlKind(parameter);
  if (kind !== 'whole' && kind !== 'fractional') return null;
  if (typeof min !== 'number' || typeof max !== 'number' || max <= min) return null;
  const fine = kind === 'whole' ? 1 : 10 ** Math.floor(Math.log10((max - min) / SLIDER_STOPS));
  const step = parameter.step ?? fine;
  const shown = value ?? parameter.default;
  if (typeof shown !== 'number') return null;
  return (
    <input
      type="range"
      aria-label={`${label} slider`}
      // The arrow keys do the same in the box, so the Tab key need not stop twice.
      tabIndex={-1}
      min={inclusiveMin ? min : min + step}
      max={inclusiveMax ? max : max - step}
      step={step}
      value={shown}
      onInput={(event) => onSlide(event.currentTarget.value)}
    />
  );
}
