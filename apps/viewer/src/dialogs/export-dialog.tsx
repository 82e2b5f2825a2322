import { Dialog, download, Notice, showMessage } from '@web/ui';
import type { JSX } from 'preact';
import type { Run } from '../exports/in-worker';
import {
  dataOutput,
  figureOutput,
  layersOutput,
  pointsOutput,
  type Output,
} from '../exports/outputs';
import { useRun } from '../exports/use-run';
import { pickedLayers } from '../picks/layers';
import { closeDialog } from '../state/page';
import { depth } from '../state/scales';
import { result } from '../state/store';
import { ProgressRow } from './progress-row';

type Make = (run: Run) => Output | Promise<Output>;

interface Group {
  title: string;
  /** Why it cannot be had yet. */
  lack?: () => string | undefined;
  choices: [name: string, about: string, make: Make][];
}

const groups: Group[] = [
  {
    title: 'Positions and depths',
    lack: () => lackOfPicks() ?? lackOfPlace(),
    choices: [
      ['XYZ', 'Latitude, longitude, −depth', () => pointsOutput('xyz')],
      ['CSV', 'With distance, water and layer', () => pointsOutput('csv')],
      ['GeoJSON', 'Points for QGIS or ArcGIS', () => pointsOutput('geojson')],
    ],
  },
  {
    title: 'Picks',
    lack: lackOfPicks,
    choices: [
      ['Layer file', 'CSV for gpr xyz and gpr stats', () => layersOutput('csv')],
      ['ENVI regions', 'ROI XML', () => layersOutput('xml')],
    ],
  },
  {
    title: 'Figure',
    choices: [
      ['Whole profile', 'PNG with axes and layers', (run) => figureOutput('whole', run)],
      ['This view', 'PNG of the part on screen', (run) => figureOutput('view', run)],
    ],
  },
  {
    title: 'Processed data',
    choices: [
      ['ENVI raster', '.bin, also for QGIS and GDAL', (run) => dataOutput('.bin', run)],
      ['NumPy', '.npy', (run) => dataOutput('.npy', run)],
      ['SEG-Y', '.sgy', (run) => dataOutput('.sgy', run)],
      ['MALÅ 32-bit', '.rd7', (run) => dataOutput('.rd7', run)],
      ['MALÅ 16-bit', '.rd3', (run) => dataOutput('.rd3', run)],
      ['Sensors & Software', '.dt1', (run) => dataOutput('.dt1', run)],
    ],
  },
];

export function ExportDialog(): JSX.Element {
  const { share, fault, start, cancel } = useRun();
  const refused = result.value!.fault;
  const blocked = share !== undefined || refused !== undefined;
  return (
    <Dialog title="Export" wide onClose={closeDialog}>
      {refused && (
        <Notice tone="error">{`${refused.message}\nPut that step right, or switch it off.`}</Notice>
      )}
      {groups.map(({ title, lack, choices }) => (
        <section key={title} class="stack exports" aria-label={title}>
          <div class="row">
            <h3>{title}</h3>
            <p class="hint">{lack?.()}</p>
          </div>
          <div class="choices">
            {choices.map(([name, about, make]) => (
              <button
                key={name}
                type="button"
                disabled={blocked || lack?.() !== undefined}
                onClick={() => start((run) => save(make, run))}
              >
                <strong>{name}</strong>
                <span class="hint">{about}</span>
              </button>
            ))}
          </div>
        </section>
      ))}
      {share !== undefined && <ProgressRow share={share} onCancel={cancel} />}
      {fault && <Notice tone="error">{fault}</Notice>}
    </Dialog>
  );
}

async function save(make: Make, run: Run): Promise<void> {
  const { files, warnings } = await make(run);
  files.forEach(download);
  closeDialog();
  showMessage(`Saved ${files.map(({ name }) => name).join(', ')}.`, 'success');
  for (const warning of warnings) showMessage(warning, 'warning');
}

function lackOfPicks(): string | undefined {
  return pickedLayers.value.length === 0 ? 'Pick a layer first.' : undefined;
}

function lackOfPlace(): string | undefined {
  if (!result.value!.profile.gpsFixes?.length) return 'This profile has no GPS positions.';
  return depth.value ? depth.value.fault : 'Set a velocity under Depth first.';
}
