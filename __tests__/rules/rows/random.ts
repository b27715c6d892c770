import { callback, count, each, items } from '../parameters';

const random = () => callback(() => 0.3);

export default {
  sample: [items(), random()],
  sampleSize: [items(), count(3), random()],
  seededRandom: { args: [7], use: (next) => next() },
  shuffle: [items(), random()],
  weightedSample: [items(), each((_, index) => index + 1), random()],
};
