import { showError, startTheme } from '@web/ui';
import { render } from 'preact';
import { acceptDrops } from './files/dropped';
import { hasServer, servedEntries } from './files/local-server';
import { App } from './frame/app';
import { onPageKey } from './frame/shortcuts';
import { followGuides } from './picks/follow-guides';
import { followCursor } from './state/cursor-trace';
import { followSteps } from './state/follow-steps';
import { keepSessions, openEntry } from './state/opening';
import { keepPlace, lastPlace } from './state/place';
import { entries, opening } from './state/store';

startTheme();
keepPlace();
keepSessions();
followSteps();
followGuides();
followCursor();
acceptDrops();
addEventListener('keydown', onPageKey);
if (hasServer()) void openServed();
document.body.replaceChildren();
render(<App />, document.body);

async function openServed(): Promise<void> {
  opening.value = true;
  try {
    const served = (entries.value = await servedEntries());
    await openEntry(served.find(({ key }) => key === lastPlace()?.key) ?? served[0]!);
  } catch (error) {
    opening.value = false;
    showError(error);
  }
}
