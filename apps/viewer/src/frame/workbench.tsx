import { Button, IconButton } from '@web/ui';
import type { JSX } from 'preact';
import { SidePanel } from '../panels/side-panel';
import { tracing } from '../picks/follow-guides';
import { chooseTool, tool, tools } from '../picks/tools';
import { held } from '../plot/keyboard';
import { showWhole, zoomAtCentre } from '../plot/navigation';
import { Overview } from '../plot/overview';
import { Pane } from '../plot/pane';
import { Wiggle } from '../plot/wiggle';
import { lagging } from '../state/follow-steps';
import { display, result } from '../state/store';
import { ReadOut } from './read-out';

/** All that is on the page once a profile is open. */
export function Workbench(): JSX.Element {
  return (
    <>
      <SidePanel />
      <main class="stage" data-tool={tool.value.label} aria-busy={lagging.value || tracing.value}>
        <ToolBar />
        <div class="panes">
          {display.value.compare && <Pane key="before" side="before" />}
          <Pane key="after" side="after" />
          <Wiggle />
        </div>
        <Overview />
      </main>
      <ReadOut />
    </>
  );
}

function ToolBar(): JSX.Element {
  const hint = held.value ? 'Move with the arrow keys, and let go with Space.' : tool.value.hint;
  const fault = result.value?.fault?.message;
  const line = fault ? `Not all steps are applied. ${fault}` : hint;
  return (
    <div class="tool-bar row">
      <div class="tools" role="group" aria-label="Tools">
        {tools.map((each) => (
          <Button
            key={each.label}
            kind="quiet"
            icon={each.icon}
            title={`${each.label} (${each.shortcut})`}
            pressed={each === tool.value}
            onClick={() => chooseTool(each)}
          >
            {each.label}
          </Button>
        ))}
      </div>
      <p class={`grow one-line ${fault ? 'fault' : 'hint'}`} title={line} aria-live="polite">
        {line}
      </p>
      <IconButton icon="minus" label="Zoom out" shortcut="−" onClick={() => zoomAtCentre(1 / 2)} />
      <IconButton icon="add" label="Zoom in" shortcut="+" onClick={() => zoomAtCentre(2)} />
      <IconButton icon="fit" label="Show it all" shortcut="0" onClick={showWhole} />
    </div>
  );
}
