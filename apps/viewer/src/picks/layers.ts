import { overlayColor } from '@gpr/render/browser';
import type { Layer } from '@gpr/layers/browser';
import { computed, signal } from '@preact/signals';
import { newId } from '../state/session';
import { edit, layers, opened, result } from '../state/store';
import { geometryOf, toUncut } from './coordinates';
import { layerOn, type DrawnLayer, type Line } from './layer';

const chosenId = signal<string>();

/** The layers whose picks hold under the steps as they are now. */
export const fittingLayers = computed(() => {
  const geometry = geometryOf(result.value?.calls ?? []);
  const channel = opened.value?.reading.channel ?? 0;
  return layers.value.filter(
    (layer) =>
      layer.lines.length === 0 ||
      (layer.channel === channel && geometryOf(layer.steps) === geometry),
  );
});

/** The layers on show. Statistics and exports are of these. */
export const shownLayers = computed(() => fittingLayers.value.filter(({ visible }) => visible));

/** The layer that the tools work on. */
export const activeLayer = computed(
  () => shownLayers.value.find(({ id }) => id === chosenId.value) ?? shownLayers.value.at(-1),
);

/** The shown layers that have points, in the result's own traces and samples. */
export const pickedLayers = computed<Layer[]>(() => {
  const profile = result.value?.profile;
  if (!profile) return [];
  const picked = shownLayers.value.map((layer) => layerOn(profile, layer));
  return picked.filter(({ points }) => points.length > 0);
});

export function chooseLayer(id: string): void {
  chosenId.value = id;
}

export function addLayer(gesture?: string): DrawnLayer {
  const layer = newLayer(layers.value);
  edit({ layers: [...layers.value, layer] }, gesture);
  chooseLayer(layer.id);
  return layer;
}

/** Adds layers from a file, whose points count in the profile as it is shown. */
export function importLayers(imported: readonly Layer[]): void {
  const { profile } = result.value!;
  const all = [...layers.value];
  for (const { name, color, points } of imported) {
    const line = { anchors: [], points: points.map((point) => toUncut(profile, point)) };
    const layer = newLayer(all, name);
    all.push({ ...layer, color: color ?? layer.color, lines: [line] });
  }
  edit({ layers: all });
  chooseLayer(all.at(-1)!.id);
}

export function changeLayer(id: string, change: Partial<DrawnLayer>, gesture?: string): void {
  const changed = layers.value.map((layer) => (layer.id === id ? { ...layer, ...change } : layer));
  edit({ layers: changed }, gesture);
}

export function setLines(id: string, lines: readonly Line[], gesture?: string): void {
  changeLayer(id, { lines, ...pickedUnder() }, gesture);
}

export function removeLayer(id: string): void {
  edit({ layers: layers.value.filter((layer) => layer.id !== id) });
}

/** Exports tell layers apart by name, so no two may share one. */
export function unusedName(wanted: string, others: readonly DrawnLayer[]): string {
  const taken = new Set(others.map(({ name }) => name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} (${number})`;
  return name;
}

function newLayer(others: readonly DrawnLayer[], name = `Layer ${others.length + 1}`): DrawnLayer {
  return {
    id: newId(),
    name: unusedName(name, others),
    color: overlayColor(others.length),
    visible: true,
    lines: [],
    ...pickedUnder(),
  };
}

function pickedUnder(): Pick<DrawnLayer, 'steps' | 'channel'> {
  return { steps: result.value?.calls ?? [], channel: opened.value?.reading.channel ?? 0 };
}
