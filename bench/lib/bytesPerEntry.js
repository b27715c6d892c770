// Prints the memory that one container takes per entry: `node --expose-gc bytesPerEntry.js <row> <label>`.
import { CONTAINERS, ENTRIES } from './containers.js';
import { loadLibrary } from './suites.js';

const [row, label] = process.argv.slice(2);
const library = await loadLibrary(label);
const keys = Array.from({ length: ENTRIES }, (_, index) => (index * 7919) % ENTRIES);

function usedBytes() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const before = usedBytes();
globalThis.kept = CONTAINERS[row][label](library, keys);
console.log((usedBytes() - before) / keys.length);
