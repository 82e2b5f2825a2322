import { FileButton, Icon } from '@web/ui';
import type { JSX } from 'preact';
import { takeFiles } from '../files/dropped';
import { opening } from '../state/store';

/** What the page shows until a profile is open. */
export function Welcome(): JSX.Element {
  if (opening.value) return <main class="welcome hint">Opening…</main>;
  return (
    <main class="welcome">
      <div class="stack">
        <Icon name="hyperbola" />
        <h1>Drop radar files or a folder here</h1>
        <p>
          Bring each profile’s header and GPS file with it, such as <code>line7.rd3</code>,{' '}
          <code>line7.rad</code> and <code>line7.cor</code>.
        </p>
        <FileButton kind="primary" multiple onFiles={takeFiles}>
          Choose files
        </FileButton>
        <p class="hint">
          MALÅ, GSSI, Sensors &amp; Software, ImpulseRadar, SEG-Y, ENVI and NumPy.
          <br />
          Files stay on this computer: nothing is uploaded.
        </p>
      </div>
    </main>
  );
}
