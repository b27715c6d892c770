// Gives every export ten times the input, and fails if its time or its peak memory grows more than it should.
// The calls are those of the rules table in __tests__/rules/, so no export can be left out.
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { bundleRulesTable } from '../__tests__/rules/bundle.js';
import { listExports } from '../scripts/lib/layout.js';
import { readCommandLine, saveResults } from './lib/results.js';
import { loadLibrary } from './lib/suites.js';

const LARGE = 1_000_000;
const LIMITS = { linear: { time: 25, memory: 12 }, quadratic: { time: 250, memory: 120 } };
const ATTEMPTS = 3;

/** Puts keys into a container one at a time, looks each up, and takes them all out again. */
function exercise(Container, keys) {
  let container = new Container([], { ttl: 3_600_000 });
  const change = (method, ...args) => {
    const result = container[method](...args);
    if (container.toBuilder) container = result;
  };
  const add = ['push', 'add', 'set'].find((method) => container[method]);
  for (const key of keys) change(add, ...(add === 'set' ? [key, key] : [key]));
  if (container.at) for (let index = 0; index < container.size; index++) container.at(index);
  if (add === 'push') while (container.size > 0) change('pop');
  else for (const key of keys) if (container.has(key)) change('delete', key);
}

function usedBytes() {
  const { used_heap_size: heap, external_memory: external } = getHeapStatistics();
  return heap + external;
}

/** The time of one call, and the most memory in use (the input's too) at any collection during it or at its end. */
async function measure({ makeInput, run }, size) {
  // The second collection finishes the first one's sweeping of typed arrays.
  globalThis.gc();
  globalThis.gc();
  const baseline = usedBytes();
  const input = makeInput(size);
  const profiler = new GCProfiler();
  profiler.start();
  const start = performance.now();
  await run(input);
  const time = performance.now() - start;
  const peaks = profiler
    .stop()
    .statistics.map(({ beforeGC: { heapStatistics: heap } }) => heap.usedHeapSize + heap.externalMemory);
  return { time, memory: peaks.reduce((a, b) => Math.max(a, b), usedBytes()) - baseline };
}

/**
 * The mean time of ten calls whose inputs and results all stay alive. That loads the collector and the caches as
 * one call on ten times the input does, which tells their share of a slowdown from the algorithm's.
 */
async function timeAmongTen({ makeInput, run }, size) {
  const { time } = await measure(
    {
      makeInput: () => Array.from({ length: 10 }, () => makeInput(size)),
      async run(inputs) {
        const kept = [];
        for (const input of inputs) kept.push(await run(input));
      },
    },
    size,
  );
  return time / 10;
}

async function growthOf(task) {
  const limits = task.large ? LIMITS.quadratic : LIMITS.linear;
  const large = task.large ?? LARGE;
  const small = Math.ceil(large / 10);
  await task.run(task.makeInput(small));
  let result;
  for (let attempt = 0; attempt < ATTEMPTS && !result?.within; attempt++) {
    const before = await measure(task, small);
    const after = await measure(task, large);
    // A small call can end before any collection runs, so a steep rise is checked against the same load on the heap.
    const isSteep = after.time / before.time > limits.time;
    const time = after.time / (isSteep ? await timeAmongTen(task, small) : before.time);
    const memory = after.memory / before.memory;
    const within = time <= limits.time && memory <= limits.memory;
    result = { id: task.id, size: large, ms: after.time, time, memory, within };
  }
  return result;
}

const library = await loadLibrary('sheaves');
const table = await import(`data:text/javascript,${encodeURIComponent(bundleRulesTable())}`);
const tasks = listExports().flatMap(({ id, folder, name, namespace, isClass }) => {
  const exported = (namespace ? library[namespace] : library)[name];
  const { args, run, large } = table.expandRow(table[folder][name], exported, isClass);
  const collections = table.parametersOf(args).filter(({ build }) => build).length;
  if (collections === 0) return [];
  const task = { id, large, run, makeInput: (size) => table.buildArguments(args, table.largeValues(size)) };
  if (collections > 1) {
    // A comparison of unequal collections ends at their first difference.
    const makeInput = (size) => table.buildArguments(args, () => table.largeValues(size)(0));
    return [task, { ...task, id: `${id} on equal inputs`, makeInput }];
  }
  if (!isClass) return [task];
  return [
    task,
    {
      id: `${id} by single operations`,
      run: (keys) => exercise(exported, keys),
      makeInput: (size) => table.largeValues(size)(0),
    },
  ];
});

const { pattern, save } = readCommandLine();
const results = [];
for (const task of tasks.filter(({ id }) => pattern.test(id))) {
  const result = await growthOf(task);
  const { within, id, time, memory, ms } = result;
  results.push(result);
  console.log(
    `${within ? 'ok  ' : 'OVER'} ${id.padEnd(44)} time x${time.toFixed(1).padEnd(6)} memory x${memory.toFixed(1).padEnd(6)} ${ms.toFixed(0)} ms`,
  );
}
if (save) saveResults('growth', { large: LARGE, limits: LIMITS, attempts: ATTEMPTS, results });
process.exitCode = results.every(({ within }) => within) ? 0 : 1;
