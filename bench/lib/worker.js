// One contender of one suite, in a process of its own. It answers the requests of contender.js.
import { pathToFileURL } from 'node:url';
import { createRandom } from './data.js';
import { fingerprint } from './fingerprint.js';
import { loadLibrary, loadSuites } from './suites.js';

const { file, name, label, library: libraryFile } = JSON.parse(process.argv[2]);
const suite = (await loadSuites([file])).find((candidate) => candidate.name === name);
const library = await (libraryFile ? import(pathToFileURL(libraryFile)) : loadLibrary(label));

const contender = suite.contenders[label];
const { prepare, setup, run } = typeof contender === 'function' ? { run: contender } : contender;

function createInput(kind, size) {
  const input = suite.inputs[kind](size, createRandom(size));
  return prepare ? prepare(library, input) : input;
}

/** Milliseconds per call, over a number of calls. Results are stored so that no call can be optimised away. */
async function time(input, calls) {
  const states = setup && Array.from({ length: calls }, () => setup(library, input));
  const start = performance.now();
  for (let call = 0; call < calls; call++) {
    const result = run(library, input, states?.[call]);
    globalThis.sink = result instanceof Promise ? await result : result;
  }
  return (performance.now() - start) / calls;
}

/** Runs for about `ms`, and tells how long one call then takes. */
async function warm(input, ms) {
  const end = performance.now() + ms;
  let perCall = await time(input, 1);
  for (let calls = 1; performance.now() < end; calls *= perCall * calls < ms / 8 ? 2 : 1) {
    perCall = await time(input, calls);
  }
  return perCall;
}

let input;
let firstCallMs;
let calls;
const requests = {
  async warmUp() {
    for (const kind of Object.keys(suite.inputs)) await warm(createInput(kind, 100), 10);
  },
  async prepare({ kind, size }) {
    input = createInput(kind, size);
    const state = setup?.(library, input);
    const start = performance.now();
    const result = await run(library, input, state);
    firstCallMs = performance.now() - start;
    return fingerprint(suite.digest ? suite.digest(result) : result);
  },
  async calibrate({ warmMs, roundMs, hurry }) {
    const isWarm = hurry && firstCallMs > warmMs;
    calls = Math.ceil(roundMs / (isWarm ? firstCallMs : await warm(input, warmMs)));
  },
  round: () => time(input, calls),
};

process.on('message', async ({ request, ...details }) => {
  try {
    process.send({ answer: await requests[request](details) });
  } catch (error) {
    process.send({ error: error.stack });
  }
});
process.send({});
