import { Button, IconButton } from '@web/ui';
import type { JSX } from 'preact';
import type { DrawnLayer } from '../picks/layer';
import {
  activeLayer,
  changeLayer,
  chooseLayer,
  fittingLayers,
  removeLayer,
  unusedName,
} from '../picks/layers';
import { replaceSteps } from '../state/recipe';
import { layers, opened } from '../state/store';

export function LayerRow({ layer }: { layer: DrawnLayer }): JSX.Element {
  const { id, name, color, visible } = layer;
  const active = activeLayer.value?.id === id;

  function settleName(): void {
    const others = layers.value.filter((other) => other.id !== id);
    const settled = unusedName(name.trim() || 'Layer', others);
    if (settled !== name) changeLayer(id, { name: settled }, `${id} name`);
  }

  return (
    <li aria-current={active} onFocusIn={() => chooseLayer(id)} onClick={() => chooseLayer(id)}>
      <div class="row">
        <input
          type="checkbox"
          aria-label={`Show ${name}`}
          title="Show this layer, and include it in exports"
          checked={visible}
          onChange={() => changeLayer(id, { visible: !visible })}
        />
        <input
          type="color"
          aria-label={`Colour of ${name}`}
          value={color}
          onInput={(event) => changeLayer(id, { color: event.currentTarget.value }, `${id} colour`)}
        />
        <input
          class="grow"
          aria-label="Layer name"
          value={name}
          onInput={(event) => changeLayer(id, { name: event.currentTarget.value }, `${id} name`)}
          onBlur={settleName}
        />
        <IconButton icon="trash" label={`Delete ${name}`} onClick={() => removeLayer(id)} />
      </div>
      {!fittingLayers.value.includes(layer) && <Misfit layer={layer} />}
    </li>
  );
}

function Misfit({ layer }: { layer: DrawnLayer }): JSX.Element {
  if (layer.channel !== (opened.value?.reading.channel ?? 0)) {
    return <p class="hint">Hidden: it was picked on channel {layer.channel}.</p>;
  }
  return (
    <div class="stack misfit">
      <p class="hint">Hidden: the steps have moved the echoes since it was picked.</p>
      <Button onClick={() => replaceSteps(layer.steps)}>Go back to its steps</Button>
    </div>
  );
}
