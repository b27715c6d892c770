import fc from 'fast-check';
import { peekable } from '../../src/iter/peekable';
import { trickyArray } from '../support/arbitraries';
import { track } from '../support/track';

describe('iter.peekable', () => {
  it('closes a source that was only peeked at, and forgets the item', () => {
    const source = track([1, 2]);
    const iterator = peekable(source);
    expect(iterator.peek()).toBe(1);
    iterator.return();
    expect([iterator.peek(), iterator.next().done, source.closed]).toEqual([undefined, true, 1]);
  });

  it('shows the next item in any mix of peeks and reads, and reads ahead only for a peek', () => {
    fc.assert(
      fc.property(trickyArray, fc.array(fc.boolean(), { maxLength: 30 }), (items, peeks) => {
        const source = track(items);
        const iterator = peekable(source);
        let position = 0;
        for (const isPeek of peeks) {
          if (isPeek) expect(iterator.peek()).toBe(items[position]);
          else expect(iterator.next()).toEqual({ done: position >= items.length, value: items[position++] });
          expect(source.reads).toBe(Math.min(position + Number(isPeek), items.length));
        }
      }),
    );
  });
});
