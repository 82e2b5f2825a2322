import type { Parameter } from '@tasks/validate';
import type { JSX } from 'preact';
import { ParameterField } from './parameter-field';

type Values = Readonly<Record<string, unknown>>;

interface ParameterFormProps {
  parameters: readonly Parameter[];
  /** By parameter name. One that is left at its default is absent. */
  values: Values;
  onChange: (values: Values, changedName: string) => void;
  /** Called when a box comes to hold illegal text, and when it no longer does. */
  onLegality?: (name: string, isLegal: boolean) => void;
  /** Writes each description under its control. */
  described?: boolean;
}

/** A control for each input of an operation. */
export function ParameterForm(props: ParameterFormProps): JSX.Element {
  const { parameters, values, onChange, onLegality, described } = props;
  function change(name: string, value: unknown): void {
    const entries = Object.entries({ ...values, [name]: value });
    onChange(Object.fromEntries(entries.filter(([, given]) => given !== undefined)), name);
  }
  return (
    <div class="stack">
      {parameters
        .filter(({ direction }) => direction === 'input')
        .map((parameter) => (
          <ParameterField
            key={parameter.name}
            parameter={parameter}
            value={values[parameter.name]}
            described={described}
            onChange={(value) => change(parameter.name, value)}
            onLegality={(isLegal) => onLegality?.(parameter.name, isLegal)}
          />
        ))}
    </div>
  );
}
