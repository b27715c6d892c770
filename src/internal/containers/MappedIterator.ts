import { ContainerIterator } from './ContainerIterator';

/** Gives what `read` makes of each step of another iterator, which it never closes. */
export class MappedIterator<S, T> extends ContainerIterator<T> {
  private index = 0;

  constructor(
    private readonly source: Iterator<S>,
    private readonly read: (item: S, index: number) => T,
  ) {
    super();
  }

  next(): IteratorResult<T, undefined> {
    const step = this.source.next();
    if (step.done) return { value: undefined, done: true };
    return { value: this.read(step.value, this.index++), done: false };
  }
}
