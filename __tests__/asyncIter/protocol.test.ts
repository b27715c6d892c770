// The iterators of asyncIter act as an async generator does.
import { asyncIter, lazyAsync } from '../../src';
import { collect, emittedDuring, never, stateOf, trackAsync } from '../support/async';

const error = new Error('expected');

describe.each([
  ['a generator with prompt closing', (source) => asyncIter.drop(source, 0)],
  ['a window of calls', (source) => asyncIter.map(source, String)],
  ['a chain', (source) => lazyAsync(source)[Symbol.asyncIterator]()],
])('%s', (_, wrap) => {
  async function started() {
    const source = trackAsync('abc');
    const items = wrap(source);
    await items.next();
    return { source, items };
  }

  it('gives back the awaited value of return(), also after its end', async () => {
    const { source, items } = await started();
    expect(await items.return(Promise.resolve(7))).toEqual({ done: true, value: 7 });
    expect(await items.return(8)).toEqual({ done: true, value: 8 });
    expect(source.closed).toBe(1);
  });

  it('closes its source on throw(), and rejects with the error', async () => {
    const { source, items } = await started();
    await expect(items.throw(error)).rejects.toBe(error);
    expect([source.closed, await items.next()]).toEqual([1, { done: true, value: undefined }]);
  });

  it('can be disposed of', async () => {
    const source = trackAsync('abc');
    {
      await using items = wrap(source);
      await items.next();
    }
    expect(source.closed).toBe(1);
  });

  it('can be nested deeply, then read or closed', async () => {
    const nest = (source) => Array.from({ length: 300 }).reduce(wrap, source);
    const unhandled = await emittedDuring('unhandledRejection', async () => {
      expect(await collect(nest('ab'))).toEqual(['a', 'b']);

      const source = trackAsync([never()]);
      const items = nest(source);
      const read = items.next();
      await items.return();
      expect(await stateOf(read)).toEqual({ value: { done: true, value: undefined } });
      expect([source.reads, source.settled]).toEqual([0, true]);
    });
    expect(unhandled).toEqual([]);
  });
});
