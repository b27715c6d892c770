// On plain data, a snippet gives what the package gives. The written ones have more tests in their own folders.
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { compileExample } from '../../scripts/lib/examples.js';
import { runExample } from '../../scripts/lib/runExample.js';
import { buildSnippet } from '../../scripts/snippets/buildSnippet.js';
import { exampleOf } from '../support/exampleOf';
import { buildArguments, expandRow, parametersOf } from '../rules/arguments';
import { rowsByFolder, table } from '../rules/table';
import { inspectAll } from '../support/inspectAll';
import { snippetOf } from '../support/snippetOf';

const dates = [0, 5, 5, 9].map((time) => new Date(time));
/** Each makes lists of one kind, as sort keys must be, with missing values among some of them. */
const KINDS = [
  [0, 1, 2, 3, 4, 5, 9],
  [0, -0, NaN, 1.5, -1, Infinity],
  [3, 1, 2, undefined, null, NaN],
  ['__proto__', 'constructor', 'toString', 'length', 'a', ''],
  ['b', 'a', 'B', '10', '9', undefined, null],
  [true, false, undefined],
  [1n, 2n, -3n],
];
const pairsOf = (values) => {
  const list = fc.array(fc.constantFrom(...values), { maxLength: 7 });
  return fc.tuple(list, list);
};

const outcome = (run) =>
  run().then(
    (value) => ({ value }),
    (error) => ({ error }),
  );

beforeAll(() => jest.spyOn(Math, 'random').mockReturnValue(0.25));

describe.each(table.filter(([, { entry }]) => !entry.isClass))('%s', (_, { entry, row }) => {
  const parameters = parametersOf(row.args);
  const argsWith = (target, change) =>
    buildArguments(row.args, undefined, (parameter, value) => (parameter === target ? change(value) : value));
  let snippet;
  let pasted;
  beforeAll(() => {
    snippet = snippetOf(entry.id);
    pasted = expandRow(rowsByFolder[entry.folder][entry.name], snippet);
  });

  /** Where the package refuses a call, the snippet promises nothing. */
  async function expectAgreement(makeArgs) {
    const expected = await outcome(async () => row.run(makeArgs()));
    if ('error' in expected) return;
    expect(inspectAll(await outcome(() => pasted.run(makeArgs())))).toBe(inspectAll(expected));
  }

  it("gives its own example's results, with no other function of ours", async () => {
    const example = compileExample(exampleOf(buildSnippet(entry)));
    expect(example.checks).toBeGreaterThan(0);
    await runExample(example, { [entry.name]: snippet }, (a, b) => expect(a).toStrictEqual(b));
  });

  it("gives the package's result for ordinary arguments, other iterables and numbers at the edges", async () => {
    expect(await pasted.run(buildArguments(row.args))).toStrictEqual(await row.run(buildArguments(row.args)));

    for (const parameter of parameters) {
      const { kind, odd } = parameter;
      const changes = kind === 'number' && !row.large ? odd.map((value) => () => value) : [];
      if (kind === 'items' || kind === 'source') changes.push((values) => values.values());
      for (const change of changes) await expectAgreement(() => argsWith(parameter, change));
    }
  });

  if (parameters.some(({ build }) => build)) {
    it("gives the package's result on any plain data", async () => {
      // The values of a row also serve as the keys of its maps and objects, and those must be primitives.
      const isKeyed = parameters.some(({ kind }) => kind === 'map' || kind === 'object');
      const kinds = isKeyed ? KINDS : [...KINDS, [...dates, null]];
      const agrees = (pair) => expectAgreement(() => buildArguments(row.args, (at) => pair[at % 2]));
      await fc.assert(fc.asyncProperty(fc.oneof(...kinds.map(pairsOf)), agrees), { numRuns: 40 });
    });
  }

  const numbers = parameters.filter(({ kind, isDuration }) => kind === 'number' && !isDuration);
  if (numbers.length > 0) {
    it('throws on a bad size, count or index, where it would hang or go wrong in silence', async () => {
      for (const parameter of numbers) {
        for (const bad of parameter.bad.filter((value) => typeof value === 'number')) {
          const run = () => pasted.run(argsWith(parameter, () => bad));
          await expect(runInNewContext('run()', { run }, { timeout: 10_000 })).rejects.toThrow(RangeError);
        }
      }
    });
  }
});
