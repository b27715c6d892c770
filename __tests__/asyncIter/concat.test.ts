import { concat } from '../../src/asyncIter/concat';
import { trickyArray } from '../support/arbitraries';
import { collect, trackAsync } from '../support/async';
import { checkOperator } from './model';

describe('asyncIter.concat', () => {
  it('gives what Array#concat gives', () =>
    checkOperator(
      trickyArray,
      (source, before) => concat(before, [], source),
      (items, before) => before.concat(items),
    ));

  it('gives nothing for no sources', async () => {
    expect(await collect(concat())).toEqual([]);
  });

  it('opens a source only when its turn comes', async () => {
    const second = trackAsync('b');
    const items = concat('a', second);
    await items.next();
    expect(second.opened).toBe(0);
    expect((await items.next()).value).toBe('b');
  });
});
