import { withTables } from '@gpr/batch/browser';
import { decodeText } from '@gpr/formats/browser';
import { MAX_JSON_BYTES } from '@tasks/validate';
import { FileButton, wordsOf } from '@web/ui';
import type { JSX } from 'preact';
import { bytesOf, showFileError } from '../files/small-file';
import { changeStep } from '../state/recipe';
import type { ListedStep } from '../state/session';

/** Fills a step's table, such as the elevations of `topography`, from a file. */
export function TableButton({ listed, name }: { listed: ListedStep; name: string }): JSX.Element {
  async function load(file: File): Promise<void> {
    const call = { step: listed.step, parameters: { ...listed.parameters, [name]: file.name } };
    const readText = async (): Promise<string> => decodeText(await bytesOf(file, MAX_JSON_BYTES));
    try {
      const [loaded] = await withTables([call], readText);
      changeStep(listed.id, { parameters: loaded!.parameters });
    } catch (error) {
      showFileError(file, error);
    }
  }
  return (
    <FileButton icon="upload" onFiles={([file]) => void load(file!)}>
      {wordsOf(name)} from a file
    </FileButton>
  );
}
