import { takeWhile } from '../../src/asyncIter/takeWhile';
import { collect, trackAsync } from '../support/async';
import { naturals } from '../support/track';
import { anyTest, checkOperator, later } from './model';

describe('asyncIter.takeWhile', () => {
  it('gives the items before the first that fails', () =>
    checkOperator(
      anyTest,
      (source, test) => takeWhile(source, later(test)),
      (items, test) => items.filter((_, index) => items.slice(0, index + 1).every(test)),
    ));

  it('reads nothing after the item that fails', async () => {
    const source = trackAsync(naturals());
    expect(await collect(takeWhile(source, (n) => n < 2))).toEqual([0, 1]);
    expect(source.reads).toBe(3);
  });
});
