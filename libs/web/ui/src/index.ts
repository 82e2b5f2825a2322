// The styles are separate: a page's own stylesheet starts with `@import '@web/ui/look.css'`.
export { Button, IconButton } from './button';
export { counted } from './counted';
export { Dialog } from './dialog';
export { download } from './download';
export { Facts } from './facts';
export { Choice, Field } from './field';
export { FileButton } from './file-button';
export { Icon, type IconName } from './icon';
export { messageOf, Messages, Notice, showError, showMessage } from './messages';
export { ParameterField } from './parameter-field';
export { ParameterForm } from './parameter-form';
export { textOf, wordsOf } from './parameter-text';
export { browserStorage } from './storage';
export { Tabs } from './tabs';
export { startTheme, theme, ThemeButton, tokenColour } from './theme';
