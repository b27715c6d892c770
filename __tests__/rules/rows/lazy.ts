import { items, source } from '../parameters';

// The steps and terminals have a table of their own, in __tests__/lazy/model.ts.
export default {
  lazy: {
    args: [items()],
    use: (chain) => chain.toArray(),
    refuses: [[[new ReadableStream()], 'use lazyAsync']],
  },
  lazyAsync: { args: [source()], use: (chain) => chain.toArray() },
};
