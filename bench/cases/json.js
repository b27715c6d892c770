import { documents } from '../lib/documents.js';

const inputs = {
  ...Object.fromEntries(
    Object.entries(documents).map(([kind, make]) => [
      kind,
      (size, random) => flat(JSON.stringify(make(size, random))),
    ]),
  ),
  indented: (size, random) => flat(JSON.stringify(documents.rows(size, random), null, 2)),
};

/** The text in one piece, as reading a file gives it. */
const flat = (text) => Buffer.from(text).toString();

/** Maps as objects, and lossless-json's number objects as numbers. */
function digest(value) {
  if (Array.isArray(value)) return value.map(digest);
  if (typeof value !== 'object' || value === null) return value;
  if (value.isLosslessNumber) return Number(value.value);
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(entries.map(([key, part]) => [key, digest(part)]));
}

const sheaves = (lib, text) => lib.parseJson(text);

export default [
  {
    name: 'parseJson',
    row: 'parseJson',
    inputs,
    digest,
    contenders: { sheaves, 'lossless-json': (lib, text) => lib.parse(text) },
  },
  {
    name: 'parseJson against JSON.parse',
    row: 'parseJsonNative',
    inputs,
    digest,
    contenders: { sheaves, native: (lib, text) => lib.JSON.parse(text) },
  },
];
