import fc from 'fast-check';
import { buffer } from '../../src/asyncIter/buffer';
import { lines } from '../../src/asyncIter/lines';
import { collect, idle, stateOf, trackAsync } from '../support/async';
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

it('the snippet of asyncIter.buffer reads ahead, fails and closes as the package does', () => {
  const snippet = snippetOf('asyncIter.buffer');
  async function play(readAhead, { length, failAt, size, requests }) {
    const source = trackAsync([...Array(length).keys()], { failAt, error: 'from the source' });
    const iterator = readAhead(source, size);
    const states = [];
    for (const method of [...Array(requests).fill('next'), 'return']) {
      const state = await stateOf(iterator[method]());
      await idle();
      states.push({ state, reads: source.reads, closed: source.closed });
    }
    return states;
  }
  const anyRun = fc.record({
    length: fc.nat(6),
    failAt: fc.constantFrom(-1, -1, 0, 3),
    size: fc.integer({ min: 1, max: 4 }),
    requests: fc.nat(7),
  });
  return fc.assert(
    fc.asyncProperty(anyRun, async (run) =>
      expect(await play(snippet, run)).toEqual(await play(buffer, run)),
    ),
  );
});
