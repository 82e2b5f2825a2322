// The styles are separate: a page's own stylesheet starts with `@import '@web/ui/look.css'`.
export { Button, IconButton } from './button';
export { Dialog } from './dialog';
export { Choice, Field } from './field';
export { FileButton } from './file-button';
export { Icon, type IconName } from './icon';
export { messageOf, Messages, Notice, showError, showMessage } from './messages';
export { ParameterField } from './parameter-field';
export { ParameterForm } from './parameter-form';
export { textOf, wordsOf } from './parameter-text';
export { Tabs } from './tabs';
export { startTheme, theme, ThemeButton, tokenColour } from './theme';
