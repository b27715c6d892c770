import dayjs from 'dayjs';
import {
  cloneDeep,
  diffDeep,
  isEqual,
  maxBy,
  mergeDeep,
  mergeInPlace,
  orderBy,
  sort,
  SortedMap,
} from 'sheaves';
import { mapKeysDeep, stringifyJson, toNative } from 'sheaves';
import { ok, same } from '../support/expect.js';

const may = (day) => dayjs(new Date(2024, 4, day));

export default {
  'values sort by their time'() {
    const rows = [{ at: may(9) }, { at: may(2) }, { at: null }, { at: may(20) }];
    same(sort([may(9), may(2)]).map(Number), [+may(2), +may(9)]);
    same(orderBy(rows, 'at', 'desc'), [rows[3], rows[0], rows[1], rows[2]]);
    same(maxBy(rows, 'at'), rows[3]);
  },

  'an invalid value is a missing one'() {
    same(sort([dayjs('never'), may(2)]).map(Number), [+may(2), NaN]);
  },

  'values are the keys of a sorted container'() {
    const sown = new SortedMap().set(may(9), 'rye').set(may(2), 'oat');
    same([sown.get(may(2)), [...sown.values({ gt: may(5) })]], ['oat', ['rye']]);
  },

  'values are equal at one time, but never to a Date'() {
    same(
      [may(2), may(9), may(2).toDate()].map((other) => isEqual(may(2), other)),
      [true, false, false],
    );
    same(
      [diffDeep({ at: may(2) }, { at: may(2) }).length, diffDeep({ at: may(2) }, { at: may(9) }).length],
      [0, 1],
    );
  },

  'a copy works'() {
    same(
      cloneDeep({ at: may(2) })
        .at.add(1, 'day')
        .format('D MMM'),
      '3 May',
    );
  },

  'a value is passed on whole'() {
    const at = may(9);
    ok(mergeDeep({ at: may(2) }, { at }).at === at, 'by mergeDeep');
    ok(mergeInPlace({ at: may(2) }, { at }).at === at, 'by mergeInPlace');
    ok(toNative({ at }).at === at, 'by toNative');
    ok(mapKeysDeep({ at }, (_, key) => key.toUpperCase()).AT === at, 'by mapKeysDeep');
    same(stringifyJson({ at }), JSON.stringify({ at }));
  },
};
