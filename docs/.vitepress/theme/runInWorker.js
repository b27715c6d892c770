import bundleUrl from '../../../dist/sheaves.min.js?url';
import workerSource from './worker.js?raw';

const TIME_LIMIT_SECONDS = 3;

/** Runs code beside the script-tag bundle, off the page's thread. Gives a function that stops it. */
export function runInWorker(code, { onLine, onEnd }) {
  const url = URL.createObjectURL(new Blob([workerSource], { type: 'text/javascript' }));
  const worker = new Worker(url);
  const timer = setTimeout(
    () => fail(`Stopped after ${TIME_LIMIT_SECONDS} seconds.`),
    TIME_LIMIT_SECONDS * 1000,
  );

  function stop() {
    clearTimeout(timer);
    worker.terminate();
    URL.revokeObjectURL(url);
    onEnd();
  }
  function fail(text) {
    onLine({ text, isError: true });
    stop();
  }

  worker.onmessage = ({ data }) => (data.done ? stop() : onLine(data));
  worker.onerror = (event) => {
    event.preventDefault();
    fail(event.message);
  };
  worker.postMessage({ code, bundleUrl: new URL(bundleUrl, location.href).href });
  return stop;
}
