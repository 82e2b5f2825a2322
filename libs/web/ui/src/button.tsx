import type { ComponentChildren, JSX } from 'preact';
import { Icon, type IconName } from './icon';

interface Pressable {
  onClick?: () => void;
  disabled?: boolean;
  /** Makes it a toggle. */
  pressed?: boolean;
}

interface ButtonProps extends Pressable {
  kind?: 'plain' | 'primary' | 'quiet' | 'danger';
  type?: 'button' | 'submit';
  icon?: IconName;
  title?: string;
  children: ComponentChildren;
}

/** A button with a written label. */
export function Button(props: ButtonProps): JSX.Element {
  const { kind = 'plain', type = 'button', icon, pressed, children, ...rest } = props;
  return (
    <button type={type} class={`button ${kind}`} aria-pressed={pressed} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Pressable {
  icon: IconName;
  /** Its tooltip, and its name for screen readers. */
  label: string;
  shortcut?: string;
}

/** A square button that shows only an icon. */
export function IconButton(props: IconButtonProps): JSX.Element {
  const { icon, label, shortcut, pressed, ...rest } = props;
  return (
    <button
      type="button"
      class="button quiet square"
      aria-label={label}
      aria-pressed={pressed}
      title={shortcut ? `${label} (${shortcut})` : label}
      {...rest}
    >
      <Icon name={icon} />
    </button>
  );
}
