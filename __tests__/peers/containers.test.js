import * as I from 'immutable';
import { LRUCache } from 'lru-cache';
import { checkSection, S, same } from './checkSection.js';

/** An LRUCache and a TtlMap with these options, each holding `a` for 100 ms of a clock that the test moves. */
function expiring(options) {
  const clock = { time: 1, now: () => clock.time };
  const theirs = new LRUCache({ max: 2, ttl: 100, ttlResolution: 0, perf: clock, ...options });
  const ours = new S.TtlMap([], { capacity: 2, ttl: 100, now: clock.now, ...options });
  const caches = [theirs.set('a', 1), ours.set('a', 1)];
  const getAfter = (time) => {
    clock.time += time;
    return caches.map((cache) => cache.get('a'));
  };
  return { ours, getAfter };
}

checkSection('lru-cache', {
  'new LRUCache({ max })'() {
    const [theirs, ours] = [new LRUCache({ max: 2 }), new S.LruMap([], { capacity: 2 })];
    for (const cache of [theirs, ours]) cache.set('a', 1).set('b', 2).set('c', 3);
    same([...theirs.keys()], ['c', 'b']);
    same([...ours.keys()], ['b', 'c']);
    same([...ours.keys({ reverse: true })], ['c', 'b']);
  },
  async ttl() {
    const { getAfter } = expiring();
    same(
      [getAfter(60), getAfter(60)],
      [
        [1, 1],
        [undefined, undefined],
      ],
    );

    const caches = [new LRUCache({ max: 2, ttl: 1 }), new S.LruMap([], { capacity: 2, ttl: 1 })];
    for (const cache of caches) cache.set('a', 1).set('b', 2, { ttl: 2 });
    await S.sleep(20);
    same(
      caches.map((cache) => [cache.has('a'), cache.has('b')]),
      [
        [false, false],
        [true, true],
      ],
    );
  },
  'updateAgeOnGet, allowStale'() {
    const renewing = expiring({ updateAgeOnGet: true });
    same(
      [renewing.getAfter(60), renewing.getAfter(60)],
      [
        [1, 1],
        [1, undefined],
      ],
    );
    same(expiring({ allowStale: true }).getAfter(120), [1, undefined]);

    const { ours, getAfter } = expiring();
    getAfter(60);
    ours.set('a', 1);
    same(getAfter(60), [undefined, 1]);
  },
  'maxSize, sizeCalculation'() {
    const weigh = (text) => text.length;
    const caches = [
      new LRUCache({ maxSize: 5, sizeCalculation: weigh }),
      new S.LruMap([], { capacity: 5, weigh }),
      new S.LruMap([], { capacity: 5, sizeCalculation: weigh }),
    ];
    same(
      caches.map((cache) => cache.set('a', 'oat').set('b', 'rye').size),
      [1, 1, 2],
    );
  },
  dispose() {
    const removals = (create) => {
      const told = [];
      create((...given) => told.push(given.join()))
        .set('a', 1)
        .set('a', 2)
        .set('b', 3)
        .delete('b');
      return told;
    };
    same(
      removals((dispose) => new LRUCache({ max: 1, dispose })),
      ['1,a,set', '2,a,evict', '3,b,delete'],
    );
    same(
      removals((onRemove) => new S.LruMap([], { capacity: 1, onRemove })),
      ['1,a,replace', '2,a,evict', '3,b,delete'],
    );
    same(
      removals((dispose) => new S.LruMap([], { capacity: 1, dispose })),
      [],
    );
  },
  'set(key, undefined)'() {
    const caches = [new LRUCache({ max: 2 }), new S.LruMap([], { capacity: 2 })];
    same(
      caches.map((cache) => cache.set('a', 1).set('a', undefined).has('a')),
      [false, true],
    );
  },
});

const theirList = I.List([1]);
const ourList = new S.ImmutableList([1]);

checkSection('immutable', {
  'List(items)'() {
    same([theirList.get(-1), ourList.at(-1)], [1, 1]);
    for (const method of ['get', 'map', 'filter'])
      same([method in theirList, method in ourList], [true, false]);
  },
  'list.push(a, b), list.unshift(a, b)'() {
    same([...theirList.push(2, 3)], [...ourList.concat([2, 3])]);
    same([...theirList.unshift(2, 3)], [...new S.ImmutableList([2, 3]).concat(ourList)]);
    same([...ourList.push(2, 3)], [1, 2]);
    same([...ourList.unshift(2, 3)], [2, 1]);
  },
  "list.concat('ab')"() {
    same([...theirList.concat('ab')], [...ourList.push('ab')]);
    same([...ourList.concat('ab')], [1, 'a', 'b']);
  },
  'Map(object)'() {
    same(JSON.stringify(I.Map({ a: 1 })), '{"a":1}');
    same(JSON.stringify(new S.ImmutableMap(S.entries({ a: 1 }))), '[["a",1]]');
  },
  'map.get(key, fallback)'() {
    same([I.Map().get('a', 0), new S.ImmutableMap().get('a', 0)], [0, undefined]);
  },
  'Set(items)'() {
    const dates = [new Date(0), new Date(0)];
    same([I.Set(dates).size, new S.ImmutableSet(dates).size], [1, 2]);
    same(new S.ImmutableSet(dates, { hash: Number, equals: S.isEqual }).size, 1);
    same(I.Map([[theirList, 1]]).has(I.List([1])), true);
    same(new S.ImmutableMap([[ourList, 1]]).has(new S.ImmutableList([1])), false);
  },
  'is(a, b)'() {
    same([I.is(theirList, I.List([1])), S.isEqual(ourList, new S.ImmutableList([1]))], [true, true]);
    same(I.is(theirList.push({ a: [] }), theirList.push({ a: [] })), false);
    same(S.isEqual(ourList.push({ a: [] }), ourList.push({ a: [] })), true);
  },
});
