// Runs the playground's code, which compile.js has made into the body of an async function.
import * as yaml from 'yaml';
import * as Sheaves from '../../../../dist/sheaves.min.mjs';
import { show } from './show.js';

const MAX_LINES = 200;
const MAX_LINE_LENGTH = 10_000;
const AsyncFunction = (async () => {}).constructor;

let printed = 0;
function print(text, isError = false) {
  if (++printed <= MAX_LINES)
    postMessage({ text: Sheaves.truncate(text, { length: MAX_LINE_LENGTH }), isError });
  else if (printed === MAX_LINES + 1) postMessage({ text: '(further output is left out)' });
}

const reporter = {
  show: (value) => print(show(value)),
  showLast: (value) => value !== undefined && print(show(value)),
  showError: (error) => print(show(error), true),
};

/** The package by any of its paths, and the one other package that the guides use. */
function require(specifier) {
  if (specifier === 'yaml') return { ...yaml, __esModule: true };
  const [name, ...path] = specifier.split('/');
  const found = name === 'sheaves' && path.reduce((parent, key) => parent?.[key], Sheaves);
  if (!found) throw new Error(`The playground has no module "${specifier}".`);
  return typeof found === 'function' ? { [path.at(-1)]: found, default: found, __esModule: true } : found;
}

/** Gives a function that waits until no timer of the code is left, such as a debounced call's. */
function watchTimers() {
  const { setTimeout: start, setInterval: repeat, clearTimeout: stop } = self;
  const open = new Set();
  self.setTimeout = (callback, ms, ...args) => {
    const id = start(() => open.delete(id) && callback(...args), ms);
    open.add(id);
    return id;
  };
  self.setInterval = (...args) => {
    const id = repeat(...args);
    open.add(id);
    return id;
  };
  self.clearTimeout = self.clearInterval = (id) => open.delete(id) && stop(id);
  return async () => {
    do await new Promise((resolve) => start(resolve, 10));
    while (open.size > 0);
  };
}

onunhandledrejection = (event) => {
  event.preventDefault();
  reporter.showError(event.reason);
};

onmessage = async ({ data: body }) => {
  const log = (...values) =>
    print(values.map((value) => (typeof value === 'string' ? value : show(value))).join(' '));
  Object.assign(console, { log, info: log, warn: log, error: log, debug: log, dir: log, table: log });
  Object.assign(self, Sheaves, { Sheaves });
  const timersToEnd = watchTimers();
  postMessage({ started: true });
  try {
    await new AsyncFunction('require', 'exports', '__playground', body)(require, {}, reporter);
    await timersToEnd();
  } catch (error) {
    reporter.showError(error);
  }
  postMessage({ done: true });
};
