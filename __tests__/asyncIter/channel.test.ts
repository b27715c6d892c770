import fc from 'fast-check';
import { channel } from '../../src/asyncIter/channel';
import { collect, emittedDuring, idle, stateOf } from '../support/async';

const closedError = new Error('asyncIter.channel: the channel is closed');

describe('asyncIter.channel', () => {
  it('delivers in order, and accepts a value exactly when there is room for it', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom(undefined, 1, 3, Infinity),
        fc.array(fc.constantFrom('send', 'read')),
        async (capacity, actions) => {
          const numbers = channel(capacity);
          const reader = numbers[Symbol.asyncIterator]();
          const done = { send: 0, read: 0 };
          const accepted = [];
          const received = [];
          const upTo = (limit) => [...Array(Math.min(done.send, limit)).keys()];
          for (const action of actions) {
            const n = done[action]++;
            if (action === 'send') numbers.send(n).then(() => accepted.push(n));
            else reader.next().then(({ value }) => received.push(value));
            await idle();
            expect(received).toEqual(upTo(done.read));
            expect(accepted).toEqual(upTo(done.read + (capacity ?? 0)));
          }
        },
      ),
    ));

  it('delivers all that was sent before close, then its error', async () => {
    const error = new Error('expected');
    const values = channel();
    const sent = values.send(undefined);
    values.close(error);
    values.close(new Error('ignored'));
    const reader = values[Symbol.asyncIterator]();
    expect(await reader.next()).toEqual({ done: false, value: undefined });
    expect(await stateOf(sent)).toEqual({ value: undefined });
    await expect(reader.next()).rejects.toBe(error);
  });

  it('shares the values among its readers, and ends them all', async () => {
    const values = channel();
    const shares = Promise.all([collect(values), collect(values)]);
    for (const n of [1, 2, 3, 4]) await values.send(n);
    await idle();
    values.close();
    expect((await shares).flat().sort()).toEqual([1, 2, 3, 4]);
  });

  it('refuses waiting and later values once a reader has left', async () => {
    const values = channel();
    values.send(1);
    const waiting = values.send(2);
    for await (const n of values) if (n === 1) break;
    await expect(waiting).rejects.toEqual(closedError);
    await expect(values.send(3)).rejects.toEqual(closedError);
    expect(await collect(values)).toEqual([]);
  });

  it('lets a producer ignore a refusal', async () => {
    const values = channel();
    values.close();
    expect(await emittedDuring('unhandledRejection', () => void values.send(1))).toEqual([]);
  });
});
