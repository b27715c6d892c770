import { runInThisContext } from 'node:vm';
import { track } from './track';

// Jest gives tests a copy of `process` that hears nothing, and may fake their timers.
const [realProcess, realSetImmediate] = runInThisContext('[process, setImmediate]');

/** Resolves once every promise that can make progress has done so. */
export const idle = () => new Promise((resolve) => realSetImmediate(resolve));

export const never = () => new Promise(() => {});

export function deferred() {
  const controls = {};
  const promise = new Promise((resolve, reject) => Object.assign(controls, { resolve, reject }));
  return { promise, ...controls };
}

/** What has become of a promise when nothing more can happen: `{ value }`, `{ error }` or `'pending'`. */
export const stateOf = (promise) =>
  Promise.race([
    promise.then(
      (value) => ({ value }),
      (error) => ({ error }),
    ),
    idle().then(() => 'pending'),
  ]);

export async function collect(source) {
  const items = [];
  for await (const item of source) items.push(item);
  return items;
}

/** Runs `action`, and gives what the process emitted meanwhile under the name `event`. */
export async function emittedDuring(event, action) {
  const others = realProcess.listeners(event);
  const emitted = [];
  realProcess.removeAllListeners(event).on(event, (value) => emitted.push(value));
  try {
    await action();
    await idle();
  } finally {
    realProcess.removeAllListeners(event);
    for (const listener of others) realProcess.on(event, listener);
  }
  return emitted;
}

/**
 * The async twin of `track`. With `hangAt`, the read of that index waits until `source.hung` is settled, and so,
 * as in an async generator, does a `return()` that comes after it.
 */
export function trackAsync(items, { hangAt = -1, ...options } = {}) {
  const source = track(items, options);
  const open = source[Symbol.iterator];
  delete source[Symbol.iterator];
  source[Symbol.asyncIterator] = () => {
    const iterator = open();
    return {
      async next() {
        if (source.reads === hangAt) await (source.hung = deferred()).promise;
        return iterator.next();
      },
      async return() {
        const step = iterator.return();
        await source.hung?.promise;
        return step;
      },
    };
  };
  return source;
}

/** A web stream, as a browser has it that cannot iterate one. `tracked` is the record of its use. */
export function trackStream(items, options) {
  const tracked = trackAsync(items, options);
  const iterator = tracked[Symbol.asyncIterator]();
  const underlying = {
    async pull(controller) {
      const step = await iterator.next();
      if (step.done) controller.close();
      else controller.enqueue(step.value);
    },
    cancel: () => iterator.return(),
  };
  const stream = new ReadableStream(underlying, { highWaterMark: 0 });
  return Object.assign(stream, { tracked, [Symbol.asyncIterator]: undefined });
}

/** A callback whose calls finish when the test says so. `calls[i]` has the arguments, `resolve` and `reject`. */
export function manualTask() {
  const task = (item, index, signal) => {
    const call = { item, index, signal, ...deferred() };
    task.calls.push(call);
    return call.promise;
  };
  task.calls = [];
  return task;
}
