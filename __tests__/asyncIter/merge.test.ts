import fc from 'fast-check';
import { merge } from '../../src/asyncIter/merge';
import { collect, emittedDuring, idle, trackAsync } from '../support/async';
import { naturals } from '../support/track';

describe('asyncIter.merge', () => {
  it('gives every item in the order of arrival, with each source at most one ahead', () =>
    fc.assert(
      fc.asyncProperty(fc.scheduler(), fc.array(fc.nat(5), { maxLength: 4 }), async (scheduler, lengths) => {
        const arrived = [];
        const seen = [];
        async function* produce(length, id) {
          for (let n = 0; n < length; n++) {
            expect(seen.filter((item) => item.id === id)).toHaveLength(n);
            await scheduler.schedule(Promise.resolve());
            arrived.push({ id, n });
            yield { id, n };
          }
        }
        const read = async () => {
          for await (const item of merge(...lengths.map(produce))) {
            await scheduler.schedule(Promise.resolve());
            seen.push(item);
          }
        };
        await scheduler.waitFor(read());
        expect(seen).toEqual(arrived);
        expect(seen).toHaveLength(lengths.reduce((a, b) => a + b, 0));
      }),
    ));

  it('gives nothing for no sources', async () => {
    expect(await collect(merge())).toEqual([]);
  });

  it('does not let an endless source crowd out another', async () => {
    let before = 0;
    for await (const item of merge(naturals(), trackAsync(['found'])))
      if (item === 'found' || ++before > 9) break;
    expect(before).toBeLessThan(3);
  });

  it('closes both sources when it is left, and handles a rejection that comes later', async () => {
    const [a, b] = [trackAsync('ab'), trackAsync('c', { hangAt: 0 })];
    const unhandled = await emittedDuring('unhandledRejection', async () => {
      for await (const item of merge(a, b)) if (item === 'a') break;
      expect([a.closed, b.closed]).toEqual([1, 1]);
      await idle();
      b.hung.reject(new Error('too late'));
    });
    expect(unhandled).toEqual([]);
  });
});
