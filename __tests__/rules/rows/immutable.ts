import { callback, items } from '../parameters';

const entries = () => items({ shape: (value, index) => [value, index] });
const order = () => ({ compare: callback((a, b) => (a < b ? -1 : a > b ? 1 : 0)) });
const hashing = () => ({ hash: callback(String) });
/** The order of a hashed container is no part of its value. */
const inAnyOrder = (container) => [...container].map(String).sort();

export default {
  ImmutableList: [items()],
  ImmutableMap: { args: [entries(), hashing()], use: inAnyOrder },
  ImmutableSet: { args: [items(), hashing()], use: inAnyOrder },
  ImmutableSortedMap: [entries(), order()],
  ImmutableSortedSet: [items(), order()],
};
