import { gives } from '../row';

export default {
  randomInt: [gives('randomInt(n, 6)', 'number')],
  sample: [gives('sample(rows)', 'Row | undefined')],
  sampleSize: [gives('sampleSize(rows, 2)', 'Row[]')],
  seededRandom: [gives('seededRandom(n)', '() => number')],
  shuffle: [gives('shuffle(rows, Math.random)', 'Row[]')],
  weightedSample: [gives('weightedSample(rows, (item) => item.id)', 'Row | undefined')],
};
