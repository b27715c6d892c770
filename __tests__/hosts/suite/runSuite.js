import examples from './examples/index.js';
import async from './probes/async.js';
import keys from './probes/keys.js';
import text from './probes/text.js';
import values from './probes/values.js';
import { same } from './support/expect.js';
import { lacking, Unavailable } from './support/features.js';
import { probesOf, runChecks } from './support/runChecks.js';

/** Runs every example and probe, and gives the report as JSON. */
export function runSuite() {
  return runChecks([
    ...examples.map((example) => [`example of ${example.name}`, () => runExample(example)]),
    ...probesOf({ async, keys, text, values }),
  ]);
}

async function runExample({ code, checks, run }) {
  let reached = 0;
  try {
    await run((actual, expected) => {
      reached++;
      same(actual, expected);
    });
  } catch (error) {
    const feature = lacking.find((feature) => isForWantOf(feature, error, code));
    throw feature ? new Unavailable(feature) : error;
  }
  if (reached < checks) throw new Error(`only ${reached} of ${checks} results were checked`);
}

/** The library says in its own words what it needs. The engine's error passes only for what the example uses itself. */
function isForWantOf(feature, error, code) {
  const message = String(error?.message);
  if (new RegExp(`^[\\w.]+: .*\\bhost\\b.* ${feature}, got`).test(message)) return true;
  const name = feature.split('.').at(-1);
  return (
    code.includes(name) && new RegExp(`\\b${name} is not (defined|a function|a constructor)`).test(message)
  );
}
