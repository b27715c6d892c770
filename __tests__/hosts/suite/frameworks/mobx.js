import { autorun, isObservable, makeAutoObservable, observable, runInAction } from 'mobx';
import { cloneDeep, isEqual, map, mergeInPlace, setInPlace } from 'sheaves';
import { ok, same } from '../support/expect.js';
import { farm } from './calls.js';
import { observedProbes } from './observed.js';

class Store {
  db = { host: 'a', port: 1 };

  constructor() {
    makeAutoObservable(this);
  }

  get address() {
    return `${this.db.host}:${this.db.port}`;
  }
}

export default {
  ...observedProbes({ observe: observable, watch: autorun, change: runInAction }),

  'two maps or sets compare by their contents'() {
    const stock = (kg) => observable.map([['oat', kg]]);
    same([isEqual(stock(1), stock(1)), isEqual(stock(1), stock(2))], [true, false]);
    same(
      [isEqual(observable.set([1]), observable.set([1])), isEqual(observable.set([1]), new Set([2]))],
      [true, false],
    );
  },

  'a deep copy is not observed, and can change alone'() {
    const state = observable(farm());
    const copy = cloneDeep(state);
    copy.bins.get('oat').kg = 9;
    copy.prices.clear();
    copy.tags.add('wet');
    ok(![copy, copy.rows, copy.bins, copy.tags].some((part) => isObservable(part)), 'every part is plain');
    same(state, farm());
  },

  "a store's fields are written in place, and its computed values follow"() {
    const store = new Store();
    const seen = [];
    autorun(() => seen.push(...map([store], 'address')));
    runInAction(() => mergeInPlace(store, { db: { port: 2 } }));
    runInAction(() => setInPlace(store, 'db', { host: 'b', port: 3 }));
    runInAction(() => setInPlace(store, 'db.port', 4));
    same(seen, ['a:1', 'a:2', 'b:3', 'b:4']);
  },

  'stores compare and copy by their fields'() {
    const store = new Store();
    const copy = cloneDeep(store);
    same([isEqual(store, new Store()), isEqual(store, copy)], [true, true]);
    copy.db.port = 2;
    same([store.address, copy.address], ['a:1', 'a:2']);
  },
};
