/**
 * A one-shot iterable that records how it is used. With `failAt`, the read of that index throws `error`.
 * `settled` tells whether it was left as it should be: unopened, used up, or closed exactly once.
 */
export function track(items, { failAt = -1, error = undefined } = {}) {
  const source = {
    opened: 0,
    reads: 0,
    closed: 0,
    ended: false,
    get settled() {
      return source.opened <= 1 && source.closed === (source.opened && !source.ended ? 1 : 0);
    },
    [Symbol.iterator]() {
      source.opened++;
      const iterator = items[Symbol.iterator]();
      return {
        next() {
          if (source.ended || source.closed) return { done: true, value: undefined };
          if (source.reads === failAt) {
            source.ended = true;
            throw error;
          }
          const step = iterator.next();
          if (step.done) source.ended = true;
          else source.reads++;
          return step;
        },
        return() {
          source.closed++;
          return { done: true, value: undefined };
        },
      };
    },
  };
  return source;
}

/** 0, 1, 2 and so on, without end. */
export function* naturals() {
  for (let n = 0; ; n++) yield n;
}
