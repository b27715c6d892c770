import { array, each, items } from '../parameters';

export default {
  compare: [array({ bad: [{}] }), array({ bad: [{}] })],
  sortBy: [items(), each(undefined, { bad: [null, {}] })],
};
