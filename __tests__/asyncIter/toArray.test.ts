import { Readable } from 'node:stream';
import fc from 'fast-check';
import { toArray } from '../../src/asyncIter/toArray';
import { trickyArray } from '../support/arbitraries';
import { trackAsync, trackStream } from '../support/async';

describe('asyncIter.toArray', () => {
  it('collects the items of every kind of source', () =>
    fc.assert(
      fc.asyncProperty(trickyArray, async (items) => {
        const promises = items.map(async (item) => item);
        for (const source of [promises, trackAsync(items), trackStream(items)])
          expect(await toArray(source)).toEqual(items);
      }),
    ));

  it('reads a Node stream', async () => {
    expect(await toArray(Readable.from(['a', 'b']))).toEqual(['a', 'b']);
  });

  it('rejects for a stream that someone else is reading', async () => {
    const stream = trackStream([1]);
    stream.getReader();
    await expect(toArray(stream)).rejects.toThrow(/locked/);
  });
});
