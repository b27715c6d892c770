import { PassThrough, Readable } from 'node:stream';
import fc from 'fast-check';
import { from } from '../../src/asyncIter/from';
import { collect, deferred, idle, stateOf, trackAsync, trackStream } from '../support/async';
import { track } from '../support/track';
import { checkOperator } from './model';

const error = new Error('expected');

describe('asyncIter.from', () => {
  it('gives the items, one read for each', () => checkOperator(fc.constant(), from, (items) => items));

  it('awaits the promises of a sync source, and closes it when one is rejected', async () => {
    expect(await collect(from([Promise.resolve(1), { then: (resolve) => resolve(2) }, 3]))).toEqual([
      1, 2, 3,
    ]);
    const source = track([Promise.reject(error), 2]);
    await expect(collect(from(source))).rejects.toBe(error);
    expect(source.closed).toBe(1);
  });

  it('answers overlapping calls of next() in order', async () => {
    const items = from(trackAsync('ab'));
    const steps = await Promise.all([items.next(), items.next(), items.next(), items.next()]);
    expect(steps.map(({ done, value }) => done || value)).toEqual(['a', 'b', true, true]);
  });

  it('locks a stream only while it reads it', async () => {
    const stream = trackStream([1]);
    const items = from(stream);
    expect(stream.locked).toBe(false);
    await items.next();
    expect(stream.locked).toBe(true);
    await items.next();
    expect(stream.locked).toBe(false);
  });

  it('waits for the source to close, and passes on an error in closing', async () => {
    const cleanUp = deferred();
    async function* source() {
      try {
        yield 1;
      } finally {
        await cleanUp.promise;
      }
    }
    const items = from(source());
    await items.next();
    const closed = items.return();
    expect(await stateOf(closed)).toBe('pending');
    cleanUp.reject(error);
    await expect(closed).rejects.toBe(error);
  });

  it('closes an iterator that it has not read, but does not open an iterable to close it', async () => {
    const iterable = track([1, 2]);
    await from(iterable).return();
    expect(iterable.opened).toBe(0);

    const iterator = from(iterable);
    await iterator.next();
    await from(iterator).return();
    expect(iterable.closed).toBe(1);
  });

  it('destroys a Node stream that is unread, between items or silent', async () => {
    const [unread, between, silent] = [Readable.from('a'), Readable.from(['a', 'b']), new PassThrough()];
    const iterators = [unread, between, silent].map(from);
    await iterators[1].next();
    iterators[2].next();
    await idle();
    for (const iterator of iterators) await iterator.return();
    expect([unread.destroyed, between.destroyed, silent.destroyed]).toEqual([true, true, true]);
  });
});
