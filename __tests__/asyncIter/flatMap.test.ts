import fc from 'fast-check';
import { flatMap } from '../../src/asyncIter/flatMap';
import { collect, deferred, idle, trackAsync, trackStream } from '../support/async';
import { naturals, track } from '../support/track';
import { checkOperator, later } from './model';

describe('asyncIter.flatMap', () => {
  it('gives what Array#flatMap gives', () =>
    checkOperator(
      fc.integer({ min: 1, max: 4 }).map((period) => (item, index) => Array(index % period).fill([item])),
      (source, fn) => flatMap(source, later(fn)),
      (items, fn) => items.flatMap(fn),
    ));

  it('opens every kind of source, but keeps strings and other values whole', async () => {
    const results = [new Set([1]), trackAsync([2]), trackStream([3]), 'four', 5, null];
    expect(await collect(flatMap(results, (result) => result))).toEqual([1, 2, 3, 'four', 5, null]);
  });

  it('reads an inner source no further than it is asked to', async () => {
    const inner = track(naturals());
    for await (const n of flatMap([0], () => inner)) if (n === 2) break;
    expect(inner).toMatchObject({ reads: 3, closed: 1 });
  });

  it('cancels a stream that arrives after the reader has left', async () => {
    const response = deferred();
    const items = flatMap([0], () => response.promise);
    items.next();
    await idle();
    await items.return();
    const stream = trackStream([1]);
    response.resolve(stream);
    await idle();
    expect(stream.tracked).toMatchObject({ reads: 0, closed: 1 });
  });

  it('opens the property of that name', async () => {
    expect(await collect(flatMap([{ tags: ['a', 'b'] }, { tags: trackAsync('c') }], 'tags'))).toEqual([
      ...'abc',
    ]);
  });
});
