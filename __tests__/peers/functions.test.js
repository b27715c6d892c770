import { rejects } from 'node:assert/strict';
import * as E from 'es-toolkit';
import * as R from 'remeda';
import { checkSection, S, same } from './checkSection.js';

/** Asserts what one call gives with a peer, and with Sheaves. */
const against = (peer) => (call, theirs, ours) => same([call(peer), call(S)], [theirs, ours]);
const toolkit = against(E);
const remeda = against(R);

checkSection('es-toolkit', {
  'isSubset(superset, subset)'() {
    toolkit(({ isSubset }) => [isSubset([1, 2], [1]), isSubset([1], [1, 2])], [true, false], [false, true]);
    toolkit(({ isSubsetWith }) => isSubsetWith([1, 2], [1], Object.is), true, false);
  },
  'zip(a, b)'() {
    toolkit(({ zip }) => zip([1, 2], [3]), S.zipLongest([1, 2], [3]), [[1, 3]]);
    toolkit(({ zipWith }) => zipWith([1, 2], [3], (a) => a), [1, 2], [1]);
  },
  'fill(items, value)'() {
    toolkit(({ fill }, items = [1]) => [fill(items, 0), items], [[0], [0]], [[0], [1]]);
  },
  "orderBy(rows, ['a', 'b'], ['desc'])"() {
    const rows = [1, 2].map((b) => ({ a: 0, b }));
    toolkit(
      ({ orderBy }) => orderBy(rows, ['a', 'b'], ['desc']),
      S.orderBy(rows, ['a', 'b'], ['desc', 'desc']),
      rows,
    );
    same(E.orderBy(rows, ['a', 'b'], ['desc']), rows.toReversed());
  },
  'randomInt(min, max)'(test) {
    test.mock.method(Math, 'random', () => 0.999);
    toolkit(({ randomInt }) => randomInt(1, 6), 5, 6);
  },
  'mean([]), median([])'() {
    toolkit(({ mean, median }) => [mean([]), median([])], [NaN, NaN], [undefined, undefined]);
  },
  'toMerged(a, b)'() {
    const pair = [{ list: [1, 2] }, { list: [3] }];
    same(E.toMerged(...pair), S.mergeDeep(...pair, { arrays: 'index' }));
    same([E.toMerged(...pair).list, S.mergeDeep(...pair).list], [[3, 2], [3]]);
  },
  'debounce(fn, ms, { edges })'() {
    const runsAtOnce = (pace, options) => {
      let ran = false;
      const paced = pace(() => (ran = true), 100, options);
      paced();
      paced.cancel();
      return ran;
    };
    toolkit(({ debounce }) => runsAtOnce(debounce, { edges: ['leading'] }), true, false);
    toolkit(({ throttle }) => runsAtOnce(throttle, { edges: ['trailing'] }), false, true);
    same(runsAtOnce(S.debounce, { leading: true, trailing: false }), true);
  },
  'memoize(fn, { getCacheKey })'() {
    const lower = (text) => text.toLowerCase();
    toolkit(
      ({ memoize }, echo = memoize(String, { getCacheKey: lower })) => echo('a') + echo('A'),
      'aa',
      'aA',
    );
    same(['a', 'A'].map(S.memoize(String, lower)), ['a', 'a']);
    toolkit(({ memoize }, make = memoize(() => ({}))) => make(1, 2) === make(1, 3), true, false);
  },
  async 'retry(fn)'() {
    const failing = (times) => async () => (times-- > 0 ? Promise.reject(new Error('busy')) : 'done');
    same(await E.retry(failing(50)), 'done');
    same(await S.retry(failing(50), { retries: Infinity }), 'done');
    same(await S.retry(failing(3)), 'done');
    await rejects(S.retry(failing(4)), /busy/);

    const counted = async ({ retry }) => {
      const attempts = [];
      await retry(failing(1), {
        shouldRetry: (_error, attempt) => attempts.push(attempt),
        delay: (attempt) => attempts.push(attempt),
      });
      return attempts;
    };
    same(
      [await counted(E), await counted(S)],
      [
        [0, 0],
        [1, 1],
      ],
    );
  },
  'kebabCase("don\'t")'() {
    toolkit(({ kebabCase }) => kebabCase("don't"), 'don-t', 'dont');
  },
});

checkSection('remeda', {
  'pipe(items, map(fn), take(2))'(test) {
    const outcome = (run) => {
      const fn = test.mock.fn((n) => n * 10);
      return [run([1, 2, 3], fn), fn.mock.callCount()];
    };
    same(
      outcome((items, fn) => R.pipe(items, R.map(fn), R.take(2))),
      [[10, 20], 2],
    );
    same(
      outcome((items, fn) => S.lazy(items).map(fn).take(2).toArray()),
      [[10, 20], 2],
    );
    same(
      outcome((items, fn) =>
        S.pipe(
          items,
          (all) => S.map(all, fn),
          (all) => S.take(all, 2),
        ),
      ),
      [[10, 20], 3],
    );
  },
  'mapKeys(object, (key, value) => …)'() {
    remeda(({ mapKeys }) => mapKeys({ k: 'v' }, (first, second) => first + second), { kv: 'v' }, { vk: 'v' });
  },
  "sortBy(rows, [getKey, 'desc'])"() {
    const rows = [{ n: 2 }, { n: 1 }, { n: 3 }];
    const getKey = ({ n }) => n;
    remeda(({ sortBy }) => sortBy(rows, [getKey, 'desc']).map(getKey), [3, 2, 1], [1, 2, 3]);
    same(S.orderBy(rows, getKey, 'desc').map(getKey), [3, 2, 1]);
  },
  'groupBy(items, getKey), countBy'() {
    remeda(({ groupBy }) => ({ ...groupBy([1], () => undefined) }), {}, { undefined: [1] });
    remeda(({ countBy }) => countBy([1], () => undefined), {}, { undefined: 1 });
  },
  'difference(a, b), intersection(a, b)'() {
    remeda(({ difference }) => difference([1, 1], [1]), [1], []);
    remeda(({ intersection }) => intersection([1, 1], [1, 1]), [1, 1], [1]);
  },
  'mergeAll(objects)'() {
    const objects = [{ a: { b: 1 } }, { a: { c: 2 } }];
    remeda(({ mergeAll }) => mergeAll(objects), Object.assign({}, ...objects), { a: { b: 1, c: 2 } });
  },
  'mergeDeep(a, b)'() {
    remeda(({ mergeDeep }) => mergeDeep({ a: 1 }, { a: undefined }), { a: undefined }, { a: 1 });
  },
  'forEach(items, fn)'() {
    remeda(({ forEach }) => forEach([1], String), [1], undefined);
  },
  'meanBy([], getValue)'() {
    remeda(({ meanBy }) => meanBy([], Number), NaN, undefined);
  },
  'capitalize(text)'() {
    remeda(({ capitalize }) => capitalize('oatID'), S.upperFirst('oatID'), 'Oatid');
  },
  'truncate(text, 5)'() {
    const text = 'oat'.repeat(20);
    remeda(({ truncate }) => truncate(text, 5).length, 5, 30);
    same(S.truncate(text, { length: 5 }), R.truncate(text, 5));
  },
});
