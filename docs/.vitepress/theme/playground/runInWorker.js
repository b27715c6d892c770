import { compile } from './compile.js';

const TIME_LIMIT_SECONDS = 3;

/** Runs code off the page's thread, so that an endless loop can be ended. Gives a function that stops it. */
export function runInWorker(code, { onLine, onEnd }) {
  const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  let timer;

  function stop() {
    clearTimeout(timer);
    worker.onmessage = null;
    worker.terminate();
    onEnd();
  }
  function fail(text) {
    onLine({ text, isError: true });
    stop();
  }
  const giveUp = () => fail(`Stopped after ${TIME_LIMIT_SECONDS} seconds.`);

  worker.onmessage = ({ data }) => {
    if (data.started) timer = setTimeout(giveUp, TIME_LIMIT_SECONDS * 1000);
    else if (data.done) stop();
    else onLine(data);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    fail(event.message ?? 'The playground could not start.');
  };
  try {
    worker.postMessage(compile(code));
  } catch (error) {
    fail(String(error).replace(/\((\d+):\d+\)$/, '(line $1)'));
  }
  return stop;
}
