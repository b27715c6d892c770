import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { SortedMap } from '../../src/collections/SortedMap';
import { SortedSet } from '../../src/collections/SortedSet';

/** Source text by kind, so that each value can be made in this realm and in another. */
const SOURCES = {
  string: ['""', '"1"'],
  number: ['0', 'NaN', '-Infinity'],
  boolean: ['true', 'false'],
  undefined: ['undefined'],
  null: ['null'],
  primitive: ['1n', 'Symbol()'],
  function: ['() => 1', 'async () => 1', 'function* () {}', 'class {}'],
  array: ['[]', 'new (class extends Array {})()', 'new Proxy([], {})'],
  date: ['new Date(0)', 'new Date(NaN)', 'new (class extends Date {})()'],
  regExp: ['/a/', 'new (class extends RegExp {})("a")'],
  error: ['new Error()', 'new AggregateError([])', 'new (class extends TypeError {})()'],
  map: ['new Map()', 'new (class extends Map {})()'],
  set: ['new Set()', 'new (class extends Set {})()'],
  iterable: ['new Uint8Array(1)', '[].values()', 'Object("a")'],
  object: [
    '{}',
    'Object.create(null)',
    '{ length: 0, name: "Error", message: "", [Symbol.iterator]: 1 }',
    'Object(1)',
    'Object(true)',
    'new WeakMap()',
    'new WeakSet()',
    '(async function* () {})()',
    ...['String', 'Array', 'Date', 'RegExp', 'Error', 'Map', 'Set'].map(
      (tag) => `{ [Symbol.toStringTag]: "${tag}" }`,
    ),
  ],
};

const everything = `[${Object.entries(SOURCES).flatMap(([kind, texts]) => texts.map((text) => `["${kind}", ${text}]`))}]`;
const samples = [
  ...new Function(`return ${everything}`)(),
  ...runInNewContext(everything),
  ['error', AbortSignal.abort().reason],
  ['iterable', new SortedMap()],
  ['iterable', new SortedSet()],
];

/** The kinds of value that a guard accepts. A kind that it accepts only in part is marked. */
export function kindsPassing(guard) {
  return Object.keys(SOURCES).flatMap((kind) => {
    const answers = samples.filter((sample) => sample[0] === kind).map(([, value]) => guard(value));
    if (answers.every((answer) => answer === false)) return [];
    return answers.every((answer) => answer === true) ? kind : `some of ${kind}`;
  });
}

const ordinary = fc.oneof(
  fc.anything({ maxDepth: 1, withBigInt: true, withDate: true, withMap: true, withSet: true }),
  fc.constantFrom(/a/, new RangeError('a'), Math.max, new Uint8Array(1), Symbol('a')),
);

export function expectAgreement(guard, model) {
  fc.assert(fc.property(ordinary, (value) => void expect(guard(value)).toBe(model(value))));
}
