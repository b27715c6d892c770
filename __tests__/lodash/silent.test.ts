// Each row of "Differences that do not throw" in docs/coming-from-lodash.md, on both libraries. A row whose results are
// code is run as it is written. Any other needs a check below.
import _ from 'lodash';
import * as S from '../../src';
import { silentRows } from './guide';

/** lodash under the names that the rows use, with the timers and the clock of the moment. */
function lodash() {
  const fresh = _.runInContext({ Date, setTimeout, clearTimeout });
  return {
    ...fresh,
    defaultsInPlace: fresh.defaults,
    mergeDeep: fresh.merge,
    mergeInPlace: fresh.merge,
    setInPlace: fresh.set,
    unsetInPlace: fresh.unset,
  };
}

/** What a function gives with lodash, and with Sheaves. */
const onBoth = (use) => [use(lodash()), use(S)];

/** When a paced function runs, if it is called after each of the gaps. */
function runTimes(pace, gaps, pass = jest.advanceTimersByTime) {
  const start = Date.now();
  const times = [];
  const paced = pace(() => times.push(Date.now() - start));
  for (const gap of gaps) {
    pass(gap);
    paced();
  }
  if (pass === jest.advanceTimersByTime) jest.runAllTimers();
  return times;
}

/** Lets time go by as a busy loop does: no timer fires. */
const keepBusy = (time) => jest.setSystemTime(Date.now() + time);

class Field {
  rows = 4;
}

const CHECKS = {
  '`reverse(items)`'() {
    expect(onBoth(({ reverse }, items = [1, 2]) => [reverse(items), items])).toEqual([
      [
        [2, 1],
        [2, 1],
      ],
      [
        [2, 1],
        [1, 2],
      ],
    ]);
  },
  '`castArray(items)`'() {
    expect(onBoth(({ castArray }, items = [1]) => castArray(items) === items)).toEqual([true, false]);
  },
  '`forEach(items, () => false)`'() {
    const calls = ({ forEach }) => {
      const stop = jest.fn(() => false);
      forEach([1, 2], stop);
      return stop.mock.calls.length;
    };
    expect(onBoth(calls)).toEqual([1, 2]);
  },
  '`forEach(items, addsToItems)`'() {
    const visited = ({ forEach }, pass = _.identity) => {
      const items = [1];
      const seen = [];
      forEach(pass(items), (item) => {
        seen.push(item);
        if (item === 1) items.push(2);
      });
      return seen;
    };
    expect(onBoth(visited)).toEqual([[1], [1, 2]]);
    expect(visited(S, (items) => [...items])).toEqual([1]);
  },
  // __tests__/peers/ does the same with dayjs itself.
  '`max([dayjs(9), new Date(5)])`'() {
    const dates = [{ valueOf: () => 9 }, new Date(5)];
    expect(onBoth(({ max }) => max(dates))).toEqual(dates);
    expect(S.maxBy(dates, Number)).toBe(dates[0]);
  },
  '`unsetInPlace(items, 0)`'() {
    expect(onBoth(({ unsetInPlace }, items = [1, 2]) => [unsetInPlace(items, 0), items])).toStrictEqual([
      [true, [, 2]],
      [[2], [2]],
    ]);
  },
  '`mergeInPlace(settings, patch)`'() {
    const patch = { field: { crop: 'oat' }, map: new Map([[2, 2]]) };
    const merged = onBoth(({ mergeInPlace }) =>
      mergeInPlace({ field: new Field(), map: new Map([[1, 1]]) }, patch),
    );
    expect(merged.map(({ field }) => field)).toEqual([{ rows: 4, crop: 'oat' }, { crop: 'oat' }]);
    expect(merged.map(({ map }) => [...map.keys()])).toEqual([[2], [1, 2]]);
  },
  '`cloneDeep({ error, url, bytes })`'() {
    const shared = ({ cloneDeep }) => {
      const given = { error: new Error('late'), url: new URL('https://example.com/'), bytes: Buffer.of(1) };
      const { error, url, bytes } = cloneDeep(given);
      given.bytes[0] = 2;
      return [error === given.error, url === given.url, bytes[0] === 2];
    };
    expect(onBoth(shared)).toEqual([
      [true, true, true],
      [false, false, false],
    ]);
  },
  '`clone(map)`, `cloneDeep(map)`'() {
    const [key, value] = [{}, {}];
    const shared = (name) =>
      onBoth((library) => {
        const [entry] = library[name](new Map([[key, value]]));
        return [entry[0] === key, entry[1] === value];
      });
    expect(shared('clone')).toEqual([
      [true, false],
      [true, true],
    ]);
    expect(shared('cloneDeep')).toEqual([
      [true, false],
      [false, false],
    ]);
  },
  '`memoize(fn)`'() {
    const sums = (sum) => [sum(1, 2), sum(1, 3)];
    expect(onBoth(({ memoize }) => sums(memoize(_.add)))).toEqual([
      [3, 3],
      [3, 4],
    ]);
    expect(sums(S.memoize(_.add, (first) => first))).toEqual([3, 3]);
  },
  '`once(fails)`'() {
    const error = new Error('late');
    const fails = () => {
      throw error;
    };
    expect(onBoth(({ once }) => [0, 1].map(_.partial(_.attempt, once(fails))))).toEqual([
      [error, undefined],
      [error, error],
    ]);
  },
  '`throttle(fn, 100)` in a busy loop'() {
    const times = (pace) =>
      onBoth((library) => runTimes((fn) => pace(library, fn), [0, 50, 50, 50, 50], keepBusy));
    expect(times(({ throttle }, fn) => throttle(fn, 100))).toEqual([[0, 100, 200], [0]]);
    expect(times(({ debounce }, fn) => debounce(fn, 100, { maxWait: 100 }))).toEqual([[100, 200], []]);
  },
  '`throttle(fn, 0)`'() {
    const runs = ({ throttle }) => {
      const ran = [];
      const run = throttle((n) => ran.push(n), 0);
      for (const n of [1, 2, 3]) run(n);
      ran.push('timers');
      jest.runAllTimers();
      return ran;
    };
    expect(onBoth(runs)).toEqual([
      [1, 2, 3, 'timers'],
      [1, 'timers', 3],
    ]);
  },
  '`throttle(fn, 100)` after a trailing run'() {
    expect(onBoth(({ throttle }) => runTimes((fn) => throttle(fn, 100), [0, 10, 110]))).toEqual([
      [0, 100, 120],
      [0, 100, 200],
    ]);
  },
  '`debounce(fn, 100, { maxWait: 120 })`'() {
    const times = ({ debounce }) => runTimes((fn) => debounce(fn, 100, { maxWait: 120 }), [0, 90, 80]);
    expect(onBoth(times)).toEqual([
      [120, 270],
      [120, 240],
    ]);
  },
};

const isCode = (cell) => /^`[^`]+`$/.test(cell);
const evaluate = (cell, library = {}) =>
  new Function('library', `with (library) return ${cell.slice(1, -1)};`)(library);
const [inCode, inWords] = _.partition(silentRows, ({ theirs, ours }) => isCode(theirs) && isCode(ours));

beforeEach(() => jest.useFakeTimers({ now: 0 }));
afterEach(() => jest.useRealTimers());

it.each(inCode)('$call gives the two results that its row shows', ({ call, theirs, ours, remedy }) => {
  expect(evaluate(call, lodash())).toStrictEqual(evaluate(theirs));
  expect(evaluate(call, { ...S })).toStrictEqual(evaluate(ours));
  expect(evaluate(ours)).not.toStrictEqual(evaluate(theirs));
  if (remedy) expect(evaluate(remedy, { ...S })).toStrictEqual(evaluate(theirs));
});

it('has a check for exactly the rows that tell their results in words', () => {
  expect(inWords.map(({ call }) => call)).toEqual(Object.keys(CHECKS));
});

it.each(Object.entries(CHECKS))('%s differs as its row says', (_call, check) => check());

it('differs in the same way in the kin that differences.test.ts does not reach', () => {
  const symbol = Symbol('key');
  expect(onBoth(({ endsWith }) => endsWith('oat', 'a', 2))).toEqual([true, false]);
  expect(onBoth(({ mergeInPlace }) => mergeInPlace({}, { [symbol]: 1 })[symbol])).toEqual([undefined, 1]);
  expect(onBoth(({ mergeInPlace }) => mergeInPlace({ a: [1, 2] }, { a: [3] }).a)).toEqual([[3, 2], [3]]);
});

it.each(['debounce', 'throttle'])('has %s wait for 0 ms by default, as lodash does', (name) => {
  expect(runTimes(S[name], [5, 5])).toEqual(runTimes(lodash()[name], [5, 5]));
});
