import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';

interface FieldProps {
  label: string;
  unit?: string;
  /** The label's tooltip. */
  about?: string;
  /** Makes the control, which must take the id. */
  control: (id: string) => ComponentChildren;
  /** What goes underneath, at full width. */
  children?: ComponentChildren;
}

/** A label with its control beside it. `--field-width` sets the control's width. */
export function Field({ label, unit, about, control, children }: FieldProps): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id} title={about}>
        {label}
        {unit && <span class="unit"> {unit}</span>}
      </label>
      {control(id)}
      {children}
    </div>
  );
}

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  /** Each value, with the words shown for it. */
  options: Readonly<Record<Value, string>>;
  onChange: (value: Value) => void;
}

/** A labelled drop-down list. */
export function Choice<Value extends string>(props: ChoiceProps<Value>): JSX.Element {
  const { label, value, options, onChange } = props;
  return (
    <Field
      label={label}
      control={(id) => (
        <select
          id={id}
          value={value}
          onChange={(event) => onChange(event.currentTarget.value as Value)}
        >
          {Object.entries<string>(options).map(([option, words]) => (
            <option key={option} value={option}>
              {words}
            </option>
          ))}
        </select>
      )}
    />
  );
}
