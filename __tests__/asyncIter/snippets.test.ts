import fc from 'fast-check';
import { lines } from '../../src/asyncIter/lines';
import { collect } from '../support/async';
import { snippetOf } from '../support/snippetOf';

const pasted = snippetOf('asyncIter.lines');

const cut = (whole, size) =>
  Array.from({ length: whole.length / size + 1 }, (_, index) =>
    whole.slice(index * size, (index + 1) * size),
  );

describe('the snippet of asyncIter.lines', () => {
  it("gives the package's lines, or its error for a long one, wherever text or bytes are cut", () => {
    const anyText = fc.string({ unit: fc.constantFrom(...'aé😀\r\n\n\uFEFF'), maxLength: 14, size: 'max' });
    const anyEncoding = fc.constantFrom(undefined, 'utf-8', 'utf-16le');
    const anyLimit = fc.constantFrom(undefined, 0, 3);
    return fc.assert(
      fc.asyncProperty(anyText, anyEncoding, anyLimit, fc.nat(5), async (text, encoding, maxLength, size) => {
        const pieces = cut(encoding ? Buffer.from(text, encoding) : text, size + 1);
        const read = (split) => collect(split(pieces, { encoding, maxLength })).catch(({ name }) => name);
        expect(await read(pasted)).toEqual(await read(lines));
      }),
    );
  });

  it.each([[[0x61, 0xe9, 0x0a]], [[0x61, 0xc3]]])('refuses the bytes %p', (bytes) =>
    expect(collect(pasted([Uint8Array.from(bytes)]))).rejects.toMatchObject({ name: 'TypeError' }),
  );
});
