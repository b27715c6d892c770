import { assertIterable } from '../internal/checks/collections';

/** An iterator that can show its next item without giving it up. */
export interface PeekableIterator<T> extends IterableIterator<T> {
  /** The item that `next()` will give, or `undefined` at the end. Peeking again reads nothing more. O(1). */
  peek(): T | undefined;
}

/**
 * Adds `peek()` to a source, to look at the next item before deciding whether to take it.
 *
 * It reads ahead only when you peek, and by one item. Where an item may itself be `undefined`, wrap the source in
 * {@link iter.enumerate} to tell it from the end. O(1) per item.
 *
 * @param items - The items to read.
 * @returns An iterator over the same items.
 * @keywords lookahead, look at next item, tokenizer, parser input
 * @example
 * const characters = iter.peekable('42px');
 * let digits = '';
 * while (/\d/.test(characters.peek())) digits += characters.next().value;
 * [digits, [...characters].join('')]; // => ['42', 'px']
 */
export function peekable<T = any>(items: Iterable<T>): PeekableIterator<T> {
  assertIterable('iter.peekable', items);

  let wasPeeked = false;

  function* repeatPeeked(): Generator<T, undefined> {
    for (const item of items) {
      do {
        wasPeeked = false;
        yield item;
      } while (wasPeeked);
    }
  }

  const iterator = repeatPeeked();
  return Object.assign(iterator, {
    peek() {
      const { value } = iterator.next();
      wasPeeked = true;
      return value;
    },
  });
}
