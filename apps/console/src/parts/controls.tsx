import { Field } from '@web/ui';
import type { JSX } from 'preact';

interface ControlProps<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
}

export function TextField(props: ControlProps<string> & { required?: boolean }): JSX.Element {
  const { label, value, required, onChange } = props;
  return (
    <Field
      label={label}
      control={(id) => (
        <input
          id={id}
          value={value}
          required={required}
          autocomplete="off"
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      )}
    />
  );
}

/** A box whose text narrows a list. */
export function FilterBox({ label, value, onChange }: ControlProps<string>): JSX.Element {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      value={value}
      onInput={(event) => onChange(event.currentTarget.value)}
    />
  );
}

export function Checkbox({ label, value, onChange }: ControlProps<boolean>): JSX.Element {
  return (
    <label class="row">
      <input type="checkbox" checked={value} onChange={() => onChange(!value)} />
      {label}
    </label>
  );
}
