// Runs the playground's code, which compile.js has made into the body of an async function.
import { truncate } from '../../../../dist/esm/truncate.js';
import { importModule, isNearExport, Sheaves, suggestion } from './modules.js';
import { show } from './show.js';
import { watchTimers } from './watchTimers.js';

const MAX_LINES = 200;
const MAX_LINE_LENGTH = 10_000;
const SOURCE_NAME = 'playground-code';

// The visitor's frame may lie below many of the library's.
Error.stackTraceLimit = 100;

const send = (text, isError = false) =>
  postMessage({ text: truncate(text, { length: MAX_LINE_LENGTH }), isError });

let printed = 0;
function print(text, isError) {
  if (++printed <= MAX_LINES) send(text, isError);
  else if (printed === MAX_LINES + 1) send('(further output is left out)');
}

function describeError(error) {
  if (!(error instanceof Error)) return `Uncaught ${show(error)}`;
  const line = new RegExp(`${SOURCE_NAME}:(\\d+)`).exec(error.stack)?.[1];
  const unknownName = /^(\w+) is not defined$/.exec(error.message)?.[1];
  const advice = unknownName && isNearExport(unknownName) ? `. ${suggestion(unknownName)}` : '';
  return `${error}${advice}${line ? ` (line ${line})` : ''}`;
}

/** An error that ends the run is shown however much was printed before it. */
function fail(error) {
  send(describeError(error), true);
  postMessage({ done: true });
}

const reporter = {
  show: (value) => print(show(value)),
  showLast: (value) => value !== undefined && send(show(value)),
  showError: (error) => print(describeError(error), true),
  showUnthrown: (value) => print(`It did not throw, and gave ${show(value)}`),
};

addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  fail(event.reason);
});
addEventListener('error', (event) => {
  event.preventDefault();
  fail(event.error);
});

onmessage = async ({ data: body }) => {
  const log = (...values) =>
    print(values.map((value) => (typeof value === 'string' ? value : show(value))).join(' '));
  Object.assign(console, { log, info: log, warn: log, error: log, debug: log, dir: log, table: log });
  Object.assign(self, Sheaves, { Sheaves });
  const timersToEnd = watchTimers();
  postMessage({ started: true });
  try {
    // The body starts on the first line, so that a stack's lines are the editor's.
    const source = `(async (require, exports, __playground) => {${body}\n})\n//# sourceURL=${SOURCE_NAME}`;
    await globalThis.eval(source)(importModule, {}, reporter);
    await timersToEnd();
    postMessage({ done: true });
  } catch (error) {
    fail(error);
  }
};
