import { Workspace } from '@gpr/kernels';

type Decoder = Extract<keyof Workspace['kernels'], `decode${string}`>;

/** The loops of the filters are tested through the filters. These are the loops of files. */
export type Input =
  | { decode: Decoder; stored: ArrayBufferView & { length: number }; bias?: number }
  | { encodeInt16: number[]; scale: number }
  | { swap: number[]; width: number }
  | { transpose: number[][] };

export function run(input: Input): ArrayLike<number> {
  const workspace = new Workspace();
  const { kernels } = workspace;
  const [from, to] = [workspace.allocate(1024), workspace.allocate(1024)];
  if ('decode' in input) {
    const { buffer, byteLength, length } = input.stored;
    workspace.bytes(from, byteLength).set(new Uint8Array(buffer));
    kernels[input.decode](from, to, length, input.bias ?? 0);
    return workspace.floats(to, length);
  }
  if ('swap' in input) {
    workspace.bytes(from, input.swap.length).set(input.swap);
    kernels.swapBytes(from, input.swap.length, input.width);
    return workspace.bytes(from, input.swap.length);
  }
  const values = 'transpose' in input ? input.transpose.flat() : input.encodeInt16;
  const floats = workspace.floats(from, values.length);
  floats.set(values);
  if ('transpose' in input) {
    const [rows, columns] = [input.transpose.length, input.transpose[0]!.length];
    kernels.transpose(from, 4 * columns, to, 4 * rows, rows, columns);
    return workspace.floats(to, values.length);
  }
  kernels.encodeInt16(from, to, values.length, input.scale);
  return new Int16Array(floats.buffer, to, values.length);
}
