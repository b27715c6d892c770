// Long seeded sequences of operations on an unsorted container, beside a naive model: an array of entries.
import { isReactive } from '@vue/reactivity';
import fc from 'fast-check';

export const same = (a, b) => a === b || Object.is(a, b);

/** How each sequence runs. sequences.large.test.ts puts longer runs in its place, one behind a deep Proxy. */
export const SETTINGS = [['bare', { wrap: (container) => container, steps: 2400 }]];

export function createDice() {
  let { seed } = fc.readConfigureGlobal();
  const below = (limit) =>
    Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
  return { below, pick: (items) => items[below(items.length)] };
}

const TRICKY = [NaN, undefined, null, 0, '0', '', 1.5, -1, 2 ** 31, 1n, '__proto__'];

/** Vue prints a false warning for a `NaN` key in any Map, so a reactive container gets none. */
export const keyPool = (length, container) => [
  ...TRICKY.slice(isReactive(container) ? 1 : 0),
  ...Array.from({ length }, (_, index) => index + 1),
];

/**
 * Runs operations from the three lists at random. The contents swell towards `peak` and drain away by turns, and
 * stay tiny for a third of the time, which is where the ends meet.
 */
export function runSequence({ dice, steps, peak, size, grow, shrink, other, check }) {
  let largest = 0;
  for (let step = 0; step < steps; step++) {
    const goal = [3, peak, 0][Math.floor((step * 6) / steps) % 3];
    const [likely, unlikely] = size() < goal ? [grow, shrink] : [shrink, grow];
    dice.pick(dice.pick([likely, likely, likely, likely, unlikely, other, other, other]))();
    largest = Math.max(largest, size());
    if (size() < 8 || step % 40 === 0) check();
  }
  return largest;
}

/**
 * Keeps a few loops open while the container changes, and holds each to the rules for changes inside a loop. Some are
 * closed, some dropped without a word, and some put aside and resumed hundreds of changes later.
 */
export class Loops {
  open = [];
  asleep = [];

  /** `entries()` gives the model's entries, and `find(item)` the one that a loop's item stands for. */
  constructor(dice, entries, find) {
    Object.assign(this, { dice, entries, find });
  }

  /** `route` is the entries that it must visit, in order, if they stay. `growsAt` is the end that it runs to. */
  begin(iterator, route, growsAt) {
    if (this.open.length >= 3) {
      const last = this.open.pop();
      if (this.dice.below(2) === 0) last.iterator.return?.();
      if (this.asleep.length < 4) this.asleep.push(last);
    }
    if (this.asleep.length > 0 && this.dice.below(40) === 0) this.open.unshift(this.asleep.shift());
    const loop = { iterator, route, growsAt, atStart: new Set(this.entries()), seen: new Set(), added: [] };
    this.open.push(loop);
    this.step(loop);
  }

  addedAt(end, entry) {
    for (const loop of [...this.open, ...this.asleep]) if (loop.growsAt === end) loop.added.push(entry);
  }

  step(loop = this.dice.pick(this.open)) {
    if (!loop) return;
    const present = new Set(this.entries());
    const isOwed = (entry) => present.has(entry) && !loop.seen.has(entry);
    const { done, value } = loop.iterator.next();
    if (done) {
      this.open.splice(this.open.indexOf(loop), 1);
      expect([...loop.route, ...loop.added].filter(isOwed)).toEqual([]);
      return;
    }
    const entry = this.find(value);
    expect(isOwed(entry)).toBe(true);
    if (loop.atStart.has(entry) || !loop.growsAt) expect(entry).toBe(loop.route.find(isOwed));
    loop.seen.add(entry);
  }

  finish() {
    this.open.push(...this.asleep.splice(0));
    while (this.open.length > 0) this.step();
  }
}

/** The invariants that src/collections/internal/Chain.ts and KeyedChain.ts state. */
export function checkChain(chain) {
  const ids = [];
  let sound = true;
  for (let link = chain.first; link; link = link.next) {
    sound &&= link.previous?.id === ids.at(-1) && (!chain.find || chain.find(link.key).id === link.id);
    ids.push(link.id);
  }
  expect([sound, chain.last?.id, chain.size, new Set(ids).size]).toEqual([
    true,
    ids.at(-1),
    ids.length,
    ids.length,
  ]);
  if (chain.byKey) expect(chain.byKey.size).toBe(ids.length);
}
