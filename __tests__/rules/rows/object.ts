import { array, object } from '../parameters';

export default {
  cloneDeep: [object({ bad: [] })],
  isEqual: [array({ bad: [] }), array({ bad: [] })],
  toNative: [array({ bad: [] })],
};
