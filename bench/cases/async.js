import { integers, objects } from '../lib/data.js';

// The callbacks do no work of their own, so that what is timed is the scheduling.
const inputs = { integers, objects };
const shared = { row: 'async', inputs, timed: ['objects'] };

async function* arriving(items) {
  for (const item of items) yield item;
}

async function collect(results) {
  const all = [];
  for await (const result of results) all.push(result);
  return all;
}

const mapAll = (name, concurrency, toSource = (items) => items) => ({
  ...shared,
  name,
  contenders: {
    sheaves: (lib, { items, score }) =>
      lib.mapAsync(toSource(items), async (item) => score(item), { concurrency }),
    'p-map': (lib, { items, score }) =>
      lib.default(toSource(items), async (item) => score(item), { concurrency }),
  },
});

const mapEach = (name, concurrency, toSource = (items) => items) => ({
  ...shared,
  name,
  contenders: {
    sheaves: (lib, { items, score }) =>
      collect(lib.asyncIter.map(toSource(items), async (item) => score(item), { concurrency })),
    'p-map': (lib, { items, score }) =>
      collect(lib.pMapIterable(toSource(items), async (item) => score(item), { concurrency })),
  },
});

const mapSettled = {
  ...shared,
  name: 'mapSettled, 8 at a time',
  contenders: {
    sheaves: (lib, { items, score }) =>
      lib.mapSettled(items, async (item) => score(item), { concurrency: 8 }),
    // p-map's `stopOnError: false` gives no outcome for each item, so its callback has to make one.
    'p-map': (lib, { items, score }) => {
      const task = async (item) => score(item);
      const settle = (item) =>
        task(item).then(
          (value) => ({ status: 'fulfilled', value }),
          (reason) => ({ status: 'rejected', reason }),
        );
      return lib.default(items, settle, { concurrency: 8 });
    },
  },
};

export default [
  mapAll('mapAsync', Infinity),
  mapAll('mapAsync, 8 at a time', 8),
  mapAll('mapAsync of an async source', 8, arriving),
  mapSettled,
  mapEach('asyncIter.map', 1),
  mapEach('asyncIter.map, 8 at a time', 8),
  mapEach('asyncIter.map of an async source', 8, arriving),
];
