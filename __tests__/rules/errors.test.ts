import { buildArguments, parametersOf } from './arguments';
import { table } from './table';

/** Values that break a careless message: they cannot be put in a template, or they fill a screen. */
const AWKWARD = [
  null,
  Symbol('awkward'),
  10n ** 300n,
  Object.create(null),
  Array(10_000).fill('item'),
  'long '.repeat(2000),
  '\0'.repeat(100),
  Object.create({
    get constructor() {
      throw new Error('This getter must not speak for us');
    },
  }),
];

const errorOf = (call) =>
  Promise.resolve()
    .then(call)
    .then(
      () => undefined,
      (error) => error,
    );

describe.each(table)('%s', (_, { row, entry }) => {
  const parameters = parametersOf(row.args);
  const form = new RegExp(`^${row.name ?? entry.id}: [^]+, got \\S`);
  const argsWith = (target, bad) =>
    buildArguments(row.args, undefined, (parameter, value) => (parameter === target ? bad : value));

  function expectForm({ message }) {
    expect(message).toMatch(form);
    expect(message.length).toBeLessThan(200);
  }

  if (parameters.some(({ bad }) => bad.length > 0)) {
    it('refuses a bad argument at the call, naming itself and the value', () => {
      for (const parameter of parameters) {
        for (const bad of parameter.bad) {
          const call = () => row.call(argsWith(parameter, bad));
          expect(call).toThrow(globalThis[parameter.error]);
          expect(call).toThrow(form);
          expect(call).toThrow(`, got ${inWords(bad)}`);
        }
      }
    });
  }

  const collections = parameters.filter(({ kind, bad }) => /^(items|array)$/.test(kind) && bad.length > 0);
  // What `compare` takes are values, of which arrays are one kind.
  if (collections.length > 0 && entry.id !== 'compare') {
    it('says what to write for a Promise or an async iterable in place of a collection', () => {
      for (const parameter of collections) {
        expect(() => row.call(argsWith(parameter, Promise.resolve([])))).toThrow('; await it first');
        expect(() => row.call(argsWith(parameter, (async function* () {})()))).toThrow(
          entry.id === 'lazy' ? '; use lazyAsync' : '; use asyncIter',
        );
      }
    });
  }

  if (row.refuses) {
    it('refuses a call written from habit, and says what to write', async () => {
      for (const [args, advice] of row.refuses) {
        const error = await errorOf(() => row.run(args));
        expect(error?.name).toMatch(/^(Type|Range)Error$/);
        expectForm(error);
        expect(error.message).toMatch(advice);
      }
    });
  }

  if (row.args.length > 0) {
    it('gives a result or a short error of the one form, whatever stands in for an argument', async () => {
      for (const awkward of AWKWARD) {
        const whole = row.args.map((_, position) => () => buildArguments(row.args).with(position, awkward));
        whole.push(() => [...buildArguments(row.args), awkward]);
        const nested = parameters.filter((parameter) => !row.args.includes(parameter));
        for (const args of [...whole, ...nested.map((parameter) => () => argsWith(parameter, awkward))]) {
          const error = await errorOf(() => row.call(args()));
          if (error && !isFromTheRow(error)) expectForm(error);
        }
      }
    });
  }
});

function inWords(value) {
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'string') return `"${value}"`;
  if (Object(value) !== value) return String(value);
  return value.constructor === Object ? 'a plain object' : `an instance of ${value.constructor.name}`;
}

/** The row's own callback may choke on an awkward item, and its error passes through unchanged. */
function isFromTheRow({ stack }) {
  const frames = stack.split('\n').filter((line) => /^\s+at .*:\d+:\d+/.test(line));
  return (
    (frames[0].includes('__tests__') && !frames[0].includes('errors.test')) ||
    frames.some((frame) => /__tests__.rules.rows/.test(frame))
  );
}
