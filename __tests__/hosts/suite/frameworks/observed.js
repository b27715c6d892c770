// What every framework that observes state must be able to count on.
import { each, same } from '../support/expect.js';
import { show } from '../support/show.js';
import { EDITS, farm, READS, WRITES } from './calls.js';

function farmAfter(change) {
  const plain = farm();
  change(plain);
  return plain;
}

/**
 * `observe(data)` gives the state, and `change(fn)` runs a change to it. `watch(fn)` runs `fn` now and whenever
 * something that it read has changed.
 */
export function observedProbes({ observe, watch, change }) {
  /** What a watcher of `read` saw last. It is kept as text, so that no later change shows through it. */
  function lastSeen(read, edit) {
    const state = observe(farm());
    let seen;
    watch(() => (seen = show(read(state))));
    change(() => edit(state));
    return seen;
  }

  return {
    ...each('%s reads state as plain data, and changes nothing', READS, (read) => {
      const state = observe(farm());
      same(read(state), read(farm()));
      same(state, farm(), 'the state became');
    }),

    ...each('%s is tracked', READS, (read) => {
      for (const [name, edit] of Object.entries(EDITS)) {
        same(lastSeen(read, edit), show(read(farmAfter(edit))), `after ${name}, saw`);
      }
    }),

    ...each('%s changes state as plain data, and a watcher sees it', WRITES, (write) => {
      same(
        lastSeen((state) => state, write),
        show(farmAfter(write)),
      );
    }),
  };
}
