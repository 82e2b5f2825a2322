import { startTheme } from '@web/ui';
import { render } from 'preact';
import { App } from './frame/app';
import { followAddress } from './frame/place';

startTheme();
followAddress();
document.body.replaceChildren();
render(<App />, document.body);
