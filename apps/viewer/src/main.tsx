import { startTheme } from '@web/ui';
import { render } from 'preact';
import { acceptDrops } from './files/dropped';
import { servedEntries } from './files/local-server';
import { App } from './frame/app';
import { onPageKey } from './frame/shortcuts';
import { followGuides } from './picks/follow-guides';
import { followCursor } from './state/cursor-trace';
import { followSteps } from './state/follow-steps';
import { keepSessions, openEntry } from './state/opening';
import { keepPlace, lastPlace } from './state/place';
import { entries } from './state/store';

startTheme();
keepPlace();
keepSessions();
followSteps();
followGuides();
followCursor();
acceptDrops();
addEventListener('keydown', onPageKey);
openServed();
document.body.replaceChildren();
render(<App />, document.body);

function openServed(): void {
  const served = (entries.value = servedEntries());
  const first = served.find(({ key }) => key === lastPlace()?.key) ?? served[0];
  if (first) void openEntry(first);
}
