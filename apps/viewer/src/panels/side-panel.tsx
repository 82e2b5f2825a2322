import { Tabs } from '@web/ui';
import type { JSX } from 'preact';
import { Track } from '../plot/track';
import { panel, panelNames } from '../state/page';
import { DepthPanel } from './depth-panel';
import { FilePanel } from './file-panel';
import { FilterPanel } from './filter-panel';
import { PickPanel } from './pick-panel';

const panels = { Filter: FilterPanel, Depth: DepthPanel, Pick: PickPanel, File: FilePanel };

export function SidePanel(): JSX.Element {
  const Panel = panels[panel.value];
  return (
    <aside class="side">
      <Tabs
        label="Panels"
        names={panelNames}
        selected={panel.value}
        onSelect={(name) => (panel.value = name)}
      />
      <div class="panel" role="tabpanel" aria-label={panel.value}>
        <Panel />
      </div>
      <Track />
    </aside>
  );
}
