// Not React Native: Node, less what Hermes lacks, and with the signals that React Native installs.
import signals from 'abort-controller';

// Node loads its fetch classes on first use, and they need the globals that are about to go.
void Request;

delete Intl.Segmenter;
for (const name of ['TextDecoder', 'ReadableStream', 'DOMException', 'structuredClone'])
  delete globalThis[name];
globalThis.AbortController = signals.AbortController;
globalThis.AbortSignal = signals.AbortSignal;
