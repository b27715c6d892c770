import { callback, count, each, index, items } from '../parameters';

const random = () => callback(() => 0.3);

export default {
  randomInt: {
    args: [index(1), index(6), random()],
    refuses: [
      [[5], /randomInt\(lowest, highest\)/],
      [[6, 1], /lowest, highest/],
      [[1, 6, true], /random must be a function/],
    ],
  },
  sample: { args: [items(), random()], refuses: [[[[1, 2, 3], 2], /use sampleSize/]] },
  sampleSize: [items(), count(3), random()],
  seededRandom: { args: [7], use: (next) => next() },
  shuffle: { args: [items(), random()], refuses: [[[[1, 2, 3], 42], /seededRandom/]] },
  weightedSample: [items(), each((_, index) => index + 1), random()],
};
