import { each, size, source } from '../parameters';

export default {
  filterAsync: [source(), each((n) => n > 2), { concurrency: size(2) }],
  forEachAsync: [source(), each(), { concurrency: size(2) }],
  mapAsync: [source(), each(), { concurrency: size(2) }],
};
