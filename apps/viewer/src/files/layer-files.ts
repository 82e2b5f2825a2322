import { checkLayersFit, parseLayers } from '@gpr/layers/browser';
import { counted, showMessage } from '@web/ui';
import { importLayers } from '../picks/layers';
import { panel } from '../state/page';
import { result } from '../state/store';
import { bytesOf, showFileError } from './small-file';

const MAX_LAYER_BYTES = 256 * 2 ** 20;

/** Adds the layers of ENVI region files or layer CSVs to those that are there. */
export async function loadLayerFiles(files: readonly File[]): Promise<void> {
  for (const file of files) {
    try {
      const found = await parseLayers(await bytesOf(file, MAX_LAYER_BYTES), { file: file.name });
      checkLayersFit(found, result.value!.profile);
      importLayers(found.layers);
      panel.value = 'Pick';
      showMessage(`Loaded ${counted(found.layers.length, 'layer')} from ${file.name}.`, 'success');
      for (const warning of found.warnings) showMessage(warning, 'warning');
    } catch (error) {
      showFileError(file, error);
    }
  }
}
