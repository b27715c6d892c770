import { enableMapSet, freeze, produce } from 'immer';
import { cloneDeep, isEqual, mergeInPlace } from 'sheaves';
import { each, ok, same } from '../support/expect.js';
import { farm, READS, WRITES } from './calls.js';

enableMapSet();

export default {
  ...each('%s reads a draft, and changes nothing', READS, (read) => {
    const base = farm();
    const next = produce(base, (draft) => same(read(draft), read(farm())));
    ok(next === base, 'the state is the same object');
  }),

  ...each('%s reads frozen state', READS, (read) => same(read(freeze(farm(), true)), read(farm()))),

  ...each('%s changes a draft, and not its base', WRITES, (write) => {
    const [base, plain] = [freeze(farm(), true), farm()];
    write(plain);
    same(
      produce(base, (draft) => void write(draft)),
      plain,
    );
    same(base, farm(), 'the base became');
  }),

  'a draft of a Set equals its plain twin'() {
    produce(new Set([{ id: 1 }]), (draft) => {
      same([isEqual(draft, new Set([{ id: 1 }])), isEqual(draft, new Set([{ id: 2 }]))], [true, false]);
    });
  },

  'a deep copy outlives its draft'() {
    let copy;
    produce(farm(), (draft) => void (copy = cloneDeep(draft)));
    same(copy, farm());
  },

  'a copy of frozen state can be changed'() {
    const copy = cloneDeep(freeze(farm(), true));
    copy.prices.set('corn', 1);
    copy.tags.add('wet');
    same([copy.prices.size, copy.tags.size], [3, 3]);
  },

  'mergeInPlace keeps the parts that it does not touch'() {
    const base = farm();
    const next = produce(base, (draft) => void mergeInPlace(draft, { soil: { ph: 7 } }));
    ok(next.soil.layers === base.soil.layers && next.bins === base.bins, 'they are the same objects');
  },
};
