import { gives } from '../row';

export default {
  lazy: [
    gives('lazy(rows)', 'LazyChain<Row>'),
    gives("lazy(rows).uniqBy('id').map((item) => item.name).toArray()", 'string[]'),
  ],
  lazyAsync: [
    gives('lazyAsync(stream)', 'LazyAsyncChain<Row>'),
    gives("lazyAsync(stream).uniqBy('id').map(async (item) => item.name).toArray()", 'Promise<string[]>'),
  ],
};
