import { callback, items } from '../parameters';

const entries = () => items({ shape: (value, index) => [value, index] });
const order = () => ({ compare: callback((a, b) => (a < b ? -1 : a > b ? 1 : 0)) });

export default {
  ImmutableSortedMap: [entries(), order()],
  ImmutableSortedSet: [items(), order()],
};
