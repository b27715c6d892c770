import { ImmutableMap } from '../../../src/immutable/ImmutableMap';
import { compare } from '../../../src/sort/compare';
import { array, callback, count, each, items, key, map, object } from '../parameters';

const target = () => array({ mutated: true });

export default {
  dedupeInPlace: [target()],
  differenceInPlace: { args: [target(), items()], refuses: [[[[1, 2], [1], [2]], /one call for each/]] },
  filterInPlace: [target(), each((n) => n > 2)],
  getOrCreate: {
    args: [map({ mutated: true }), 'absent', callback(() => 0)],
    refuses: [[[new ImmutableMap(), 'a', () => 0], /must be mutable.*keep the copy/]],
  },
  mergeInPlace: [object({ mutated: true }), object({ bad: [42, []] })],
  partialSortInPlace: [target(), count(3), callback((a, b) => compare(a, b))],
  retainInPlace: [target(), items()],
  setInPlace: {
    args: [object({ mutated: true }), ['1', 'deep'], 0],
    refuses: [[[{}, [], 1], 'at least one key']],
  },
  shuffleInPlace: [target(), callback(() => 0.3)],
  uniqByInPlace: [target(), key()],
  uniqInPlace: [target()],
  unsetInPlace: { args: [object({ mutated: true }), '1'], refuses: [[[{}, []], 'at least one key']] },
};
