import { ImmutableMap } from '../../../src/immutable/ImmutableMap';
import { compare } from '../../../src/sort/compare';
import { array, callback, count, each, items, key, map, object } from '../parameters';

const target = () => array({ mutated: true });

export default {
  dedupeInPlace: [target()],
  defaultsInPlace: {
    args: [object({ mutated: true }), object({ bad: [42, 'a'] })],
    refuses: [[[new Map(), { a: 1 }], 'use getOrCreate']],
  },
  differenceInPlace: { args: [target(), items()], refuses: [[[[1, 2], [1], [2]], /one call for each/]] },
  filterInPlace: [target(), each((n) => n > 2)],
  getOrCreate: {
    args: [map({ mutated: true }), 'absent', callback(() => 0)],
    refuses: [[[new ImmutableMap(), 'a', () => 0], /must be mutable.*keep the copy/]],
  },
  mergeInPlace: [object({ mutated: true }), object({ bad: [42, []] })],
  partialSortInPlace: [target(), count(3), callback((a, b) => compare(a, b))],
  removeInPlace: { args: [target(), each((n) => n > 2)], refuses: [[[[], { id: 1 }], 'pass matches']] },
  retainInPlace: [target(), items()],
  setInPlace: {
    args: [object({ mutated: true }), ['1', 'deep'], 0],
    refuses: [[[{}, [], 1], 'at least one key']],
  },
  shuffleInPlace: [target(), callback(() => 0.3)],
  uniqByInPlace: [target(), key()],
  uniqInPlace: [target()],
  unsetInPlace: { args: [object({ mutated: true }), '1'], refuses: [[[{}, []], 'at least one key']] },
  updateInPlace: {
    args: [object({ mutated: true }), ['1', 'deep'], callback(() => 0)],
    refuses: [[[{}, [], String], 'at least one key']],
  },
};
