// What some hosts have and others lack.
export const { AsyncLocalStorage } = globalThis.process?.getBuiltinModule?.('node:async_hooks') ?? {};

const GLOBALS = [
  'AbortSignal.abort',
  'AbortSignal.prototype.reason',
  'AbortSignal.timeout',
  'Blob.prototype.stream',
  'document',
  'DOMException',
  'File',
  'Intl.Segmenter',
  'ReadableStream',
  'Request',
  'Response',
  'structuredClone',
  'SuppressedError',
  'Temporal',
  'TextDecoder',
  'TextEncoder',
  'TextEncoderStream',
  'WeakRef',
];

function exists(path) {
  // Some hosts keep `reason` on each signal, and not on their class.
  if (path === 'AbortSignal.prototype.reason') return 'reason' in new AbortController().signal;
  return path.split('.').reduce((owner, key) => owner?.[key], globalThis) !== undefined;
}

const url = new URL('http://a.test/');
const hasReadOnlyTags = Symbol.toStringTag in url && !Reflect.set(url, Symbol.toStringTag, 'URL');

export const lacking = [
  ...GLOBALS.filter((path) => !exists(path)),
  ...(AsyncLocalStorage ? [] : ['AsyncLocalStorage']),
  ...(hasReadOnlyTags ? [] : ['read-only tags']),
];

export const has = (feature) => !lacking.includes(feature);

/** Ends a check that cannot run in this host. Its message is the feature. */
export class Unavailable extends Error {}

export function needs(feature) {
  if (!has(feature)) throw new Unavailable(feature);
}
