// A snippet gives what the package gives, or it throws.
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { examplesOf } from '../../scripts/lib/docs.js';
import { compileExample } from '../../scripts/lib/examples.js';
import { runExample } from '../../scripts/lib/runExample.js';
import { firstExample } from '../../scripts/snippets/comment.js';
import * as library from '../../src';
import { buildArguments, expandRow, parametersOf } from '../rules/arguments';
import { rowsByFolder, table } from '../rules/table';
import { plainBody } from '../support/plainBody';

const lists = (...values) => fc.array(fc.constantFrom(...values), { maxLength: 7 });
const VALUES = fc.oneof(
  lists(0, 1, 2, 3, 4, 5, 9),
  lists(0, -0, NaN, 1.5, -1, Infinity),
  lists('__proto__', 'constructor', 'toString', 'length', 'a', ''),
  lists(undefined, null, 1, '1', true, 2n, NaN, new Date(5), [1], { a: 1 }),
);
const inputs = fc.sample(fc.tuple(VALUES, VALUES), 24);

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
    snippet = plainBody(entry.id);
    pasted = expandRow(rowsByFolder[entry.folder][entry.name], snippet);
  });

  async function expectAgreement(makeArgs) {
    const actual = await outcome(() => pasted.run(makeArgs()));
    if ('error' in actual) return;
    const args = makeArgs();
    expect({ args, ...actual }).toStrictEqual({ args, ...(await outcome(() => row.run(makeArgs()))) });
  }

  it("gives the package's result for ordinary arguments, and its example's", async () => {
    expect(await pasted.run(buildArguments(row.args))).toStrictEqual(await row.run(buildArguments(row.args)));

    const own = { [entry.name]: snippet };
    const scope = entry.namespace ? { [entry.namespace]: { ...library[entry.namespace], ...own } } : own;
    const example = compileExample(firstExample(examplesOf(entry)[0]));
    await runExample(example, { ...library, ...scope }, (a, b) => expect(a).toStrictEqual(b));
  });

  it('agrees with the package or throws, on odd values and bad arguments', async () => {
    if (parameters.some(({ build }) => build)) {
      for (const pair of inputs) await expectAgreement(() => buildArguments(row.args, (at) => pair[at % 2]));
    }
    for (const parameter of parameters) {
      const { kind, bad, odd, byName } = parameter;
      const changes = (kind === 'number' ? [] : bad).map((value) => () => value);
      if (kind === 'items' || kind === 'source') changes.push((values) => values.values());
      if (kind === 'number') changes.push(...odd.map((value) => () => value));
      if (byName) changes.push(...['length', 'a.b'].map((name) => () => name));
      for (const change of changes) {
        if (kind !== 'number' || !row.large) await expectAgreement(() => argsWith(parameter, change));
      }
    }
    for (const [args] of row.refuses ?? []) await expectAgreement(() => args);
  });

  const numbers = parameters.filter(({ kind }) => kind === 'number');
  if (numbers.length > 0) {
    it('throws on a bad size, count or index, and does not hang', async () => {
      for (const parameter of numbers) {
        for (const bad of parameter.bad) {
          const run = () => pasted.run(argsWith(parameter, () => bad));
          await expect(runInNewContext('run()', { run }, { timeout: 10_000 })).rejects.toThrow(RangeError);
        }
      }
    });
  }
});
