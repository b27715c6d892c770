import fc from 'fast-check';
import { take } from '../../src/asyncIter/take';
import { collect, stateOf, trackAsync, trackStream } from '../support/async';
import { checkOperator } from './model';

describe('asyncIter.take', () => {
  it('gives what Array#slice gives', () =>
    checkOperator(fc.oneof(fc.nat(12), fc.constant(Infinity)), take, (items, count) =>
      items.slice(0, count),
    ));

  it('ends without waiting for one more item', async () => {
    const source = trackAsync('abc', { hangAt: 2 });
    expect(await stateOf(collect(take(source, 2)))).toEqual({ value: ['a', 'b'] });
    expect(source.closed).toBe(1);
  });

  it('cancels a stream of which it takes nothing', async () => {
    const stream = trackStream('abc');
    expect(await collect(take(stream, 0))).toEqual([]);
    expect(stream.tracked).toMatchObject({ reads: 0, closed: 1 });
  });
});
