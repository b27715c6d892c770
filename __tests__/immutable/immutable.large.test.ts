import { ImmutableList } from '../../src/immutable/ImmutableList';
import { ImmutableMap } from '../../src/immutable/ImmutableMap';
import { ImmutableSet } from '../../src/immutable/ImmutableSet';
import { agree } from './support/history';
import { checkHashTrie, checkVector } from './support/invariants';
import { check, playListHistories, upTo } from './support/lists';

describe('ImmutableList', () => {
  it('keeps every version of a branching history, around 34,000 items', () => {
    playListHistories(34_000, 2, 50);
  });

  it('keeps every version of many branching histories, around 40 items', () => {
    playListHistories(40, 20, 150);
  });

  it.each([
    ['push', 'shift', 'first'],
    ['unshift', 'pop', 'last'],
  ])('stays shallow as a queue of %s and %s', (add, remove, peek) => {
    let queue = new ImmutableList();
    for (let n = 0; n < 100_000; n++) {
      queue = queue[add](n);
      if (n < 100) continue;
      agree(queue[peek](), n - 100);
      queue = queue[remove]();
      agree(queue.vector.body.shift <= 5, true);
    }
    checkVector(queue);
  });

  it('holds a million items, added at both ends', () => {
    const builder = new ImmutableList().toBuilder();
    for (let n = 0; n < 5e5; n++) {
      builder.push(5e5 + n);
      builder.unshift(5e5 - 1 - n);
    }
    const list = builder.build();
    check(list, upTo(1e6));
    check(list.slice(499_950, 500_050), upTo(1e6).slice(499_950, 500_050));
  });
});

describe('ImmutableMap', () => {
  it('holds a million entries, and gives them all up again', () => {
    const keyOf = (n) => (n % 2 ? n : `key ${n}`);
    const full = new ImmutableMap(Array.from({ length: 1e6 }, (_, n) => [keyOf(n), n]));
    const builder = full.toBuilder();
    for (const [key, n] of full) {
      agree(key, keyOf(n));
      agree(builder.delete(key), true);
    }
    expect([full.size, full.get('key 999998'), builder.size]).toEqual([1e6, 999_998, 0]);
    checkHashTrie(builder);
  });
});

describe('ImmutableSet', () => {
  it('holds a million items', () => {
    const halves = Array.from({ length: 1e6 }, (_, n) => n / 2);
    const all = new ImmutableSet(halves);
    const fractions = all.difference(halves.filter(Number.isInteger));
    for (const item of fractions) agree(item % 1, 0.5);
    expect([all.size, fractions.size, all.has(499_999)]).toEqual([1e6, 5e5, true]);
  });
});
