import { grid, read } from '../../test/in-memory';
import { npy, pack, transposed } from '../../test/instrument-files';

const values = grid(5, 3);

describe('NumPy', () => {
  test.each([
    ['<f8', 'Float64'],
    ['>i2', 'Int16'],
    ['|u1', 'Uint8'],
    ['<i8', 'BigInt64'],
  ])('%s, in C and in Fortran order', async (descr, type) => {
    const bytes = (rows) => pack(rows.flat(), type, descr[0] !== '>');
    expect((await read({ 'a.npy': npy(descr, '5, 3', bytes(values)) })).values).toEqual(values);
    expect(
      (await read({ 'a.npy': npy(descr, '5, 3', bytes(transposed(values)), 'True') })).values,
    ).toEqual(values);
  });

  test('a vector is one trace', async () => {
    expect((await read({ 'a.npy': npy('<f4', '2,', pack([1, 2], 'Float32')) })).values).toEqual([
      [1, 2],
    ]);
  });

  test.each([
    ['<c8', '1, 1', 'dtype'],
    ['|O', '1, 1', 'dtype'],
    ['<f4', '1, 1, 2', 'shape'],
    ['<f4', '0, 2', 'shape'],
  ])('%s of shape (%s) is refused', async (descr, shape, cause) => {
    await expect(read({ 'a.npy': npy(descr, shape, Buffer.alloc(8)) })).rejects.toThrow(cause);
  });
});
