import { asyncIter } from '../../src';
import { collect, emittedDuring, trackAsync } from '../support/async';

const upTo = (length) => [...Array(length).keys()];

describe('sources that are nested in a loop', () => {
  it('gives the items of 1,000 concats', async () => {
    const source = upTo(1000).reduce((all, n) => asyncIter.concat(all, [n]), []);
    const unhandled = await emittedDuring('unhandledRejection', async () => {
      expect(await collect(source)).toEqual(upTo(1000));
    });
    expect(unhandled).toEqual([]);
  });

  it('reads and closes through 100,000 levels', async () => {
    const innermost = trackAsync('ab');
    const items = upTo(100_000).reduce(
      (all, n) => (n % 10 ? asyncIter.from(all) : asyncIter.map(all, String)),
      innermost,
    );
    expect((await items.next()).value).toBe('a');
    await items.return();
    expect(innermost.closed).toBe(1);
  });
});
