import { runInNewContext } from 'node:vm';
import { listExports } from '../../scripts/lib/layout.js';
import { track } from '../support/track';
import { buildArguments, parametersOf, smallValues } from './arguments';
import { rowsByFolder, table } from './table';

const SPECIAL_KEYS = [
  '__proto__',
  'constructor',
  'toString',
  'length',
  '__proto__',
  'valueOf',
  'toString',
  'x',
];

function deepFreeze(value) {
  if (typeof value !== 'object' || value === null) return value;
  for (const child of value instanceof Map ? value.values() : Object.values(value)) deepFreeze(child);
  return Object.freeze(value);
}

/** A value as text that shows each object's keys, and whether its prototype is the normal one. */
const show = (value) =>
  JSON.stringify(value, (_, part) => {
    if (typeof part === 'function') return 'a function';
    if (typeof part !== 'object' || part === null || Array.isArray(part)) return part;
    return part instanceof Map
      ? [...part]
      : [Object.getPrototypeOf(part) === Object.prototype, Object.entries(part)];
  });

it('has a row for every export, and for nothing else', () => {
  const listed = Object.entries(rowsByFolder).flatMap(([folder, rows]) =>
    Object.keys(rows).map((name) => `${folder}/${name}`),
  );
  expect(listed.sort()).toEqual(
    listExports()
      .map(({ folder, name }) => `${folder}/${name}`)
      .sort(),
  );
});

describe.each(table)('%s', (_, { entry, row }) => {
  const parameters = parametersOf(row.args);
  const ofKind = (...kinds) => parameters.filter(({ kind }) => kinds.includes(kind));
  const iterables = ofKind('items', 'source');
  const itIf = (applies, title, check) => applies && it(title, check);

  const argsWith = (target, change, valuesFor = smallValues) =>
    buildArguments(row.args, valuesFor, (parameter, value) => (parameter === target ? change(value) : value));
  const outcome = (args) =>
    row.run(args).then(
      (value) => ({ value }),
      (error) => ({ error: error.name }),
    );

  /** Arguments whose iterables record their use. `change` may adapt any parameter first. */
  function trackedArguments(change = (_, value) => value) {
    const sources = new Map();
    const args = buildArguments(row.args, smallValues, (parameter, value) => {
      const changed = change(parameter, value);
      if (!iterables.includes(parameter)) return changed;
      return sources.set(parameter, changed === value ? track(value) : changed).get(parameter);
    });
    return { args, sources, unsettled: () => [...sources.values()].filter((source) => !source.settled) };
  }

  it('works on frozen arguments, and leaves them as they were', async () => {
    const args = buildArguments(row.args, smallValues, (parameter, value) =>
      parameter.mutated ? value : deepFreeze(value),
    );
    const before = args.map(show);
    const result = await row.run(args);
    if (entry.folder === 'in-place') return expect(args.map(show).slice(1)).toEqual(before.slice(1));
    expect(args.map(show)).toEqual(before);
    if (!row.returnsInput && Object(result) === result) expect(args).not.toContain(result);
  });

  itIf(iterables.length > 0, 'gives for any iterable what it gives for an array', async () => {
    for (const parameter of iterables) {
      const forms = [
        (values) => new Set(values),
        (values) => values.values(),
        (values) => values.slice(0, 0).values(),
      ];
      if (!parameter.shape) {
        forms.push(
          (values) => Float64Array.from(values),
          (values) => values.map((value) => String.fromCodePoint(0x1f600 + value)).join(''),
        );
      }
      for (const form of forms) {
        const expected = await outcome(argsWith(parameter, (values) => [...form(values)]));
        expect(await outcome(argsWith(parameter, form))).toStrictEqual(expected);
      }
    }
  });

  const holey = ofKind('items', 'source', 'array').filter(({ shape, sorted }) => !shape && !sorted);
  itIf(holey.length > 0, 'reads holes as undefined', async () => {
    for (const parameter of holey) {
      const expected = await outcome(argsWith(parameter, () => [3, undefined, 1, undefined, 3]));
      expect(await outcome(argsWith(parameter, () => [3, , 1, , 3]))).toStrictEqual(expected);
    }
  });

  const foreign = ofKind('items', 'source', 'array', 'map', 'object').filter(({ mutated }) => !mutated);
  itIf(
    foreign.length > 0 && !row.returnsInput,
    "takes another realm's collections, and returns its own",
    async () => {
      const expected = await outcome(buildArguments(row.args));
      for (const parameter of foreign) {
        const copy = { map: 'new Map(value)', object: '({ ...value })' }[parameter.kind] ?? '[...value]';
        const args = argsWith(parameter, (value) => runInNewContext(copy, { value }));
        const actual = await outcome(args);
        expect(actual).toStrictEqual(expected);
        if (Array.isArray(actual.value)) expect(actual.value).toBeInstanceOf(Array);
      }
    },
  );

  itIf(iterables.length > 0, 'reads each source once, no further than it needs, and closes it', async () => {
    const { args, sources, unsettled } = trackedArguments();
    await row.run(args);
    expect(unsettled()).toEqual([]);
    for (const [{ reads = Infinity }, source] of sources) expect(source.reads).toBeLessThanOrEqual(reads);
  });

  itIf(iterables.length > 0, "passes on a source's error, and closes the other sources", async () => {
    for (const failing of iterables) {
      const error = new Error('from the source');
      const { args, unsettled } = trackedArguments((parameter, value) =>
        parameter === failing ? track(value, { failAt: 0, error }) : value,
      );
      await expect(row.run(args)).rejects.toBe(error);
      expect(unsettled()).toEqual([]);
    }
  });

  itIf(ofKind('callback').length > 0, "passes on a callback's error, and closes the sources", async () => {
    for (const failing of ofKind('callback')) {
      const error = new Error('from the callback');
      const fail = () => {
        throw error;
      };
      const { args, unsettled } = trackedArguments((parameter, value) =>
        parameter === failing ? fail : value,
      );
      await expect(row.run(args)).rejects.toBe(error);
      expect(unsettled()).toEqual([]);
    }
  });

  const perItem = parameters.filter((parameter) => parameter.perItem);
  itIf(perItem.length > 0, 'calls back at most once per item, with its index or key', async () => {
    for (const spied of perItem) {
      const unseen = [];
      const spy = jest.fn(spied.value);
      const args = buildArguments(row.args, smallValues, (parameter, value) => {
        if (parameter.build)
          unseen.push(...(parameter.kind === 'object' ? Object.entries(value) : value.entries()));
        return parameter === spied ? spy : value;
      });
      await row.run(args);
      expect(spy).toHaveBeenCalled();
      for (const [item, key] of spy.mock.calls) {
        const at = unseen.findIndex((entry) => entry[0] === key && Object.is(entry[1], item));
        expect({ item, key, isUnseen: at >= 0 }).toEqual({ item, key, isUnseen: true });
        unseen.splice(at, 1);
      }
    }
  });

  itIf(
    ofKind('items', 'source', 'array', 'map', 'object').length > 0,
    'treats special names as data',
    async () => {
      // With a suffix the names are ordinary, and sort as before.
      const withNames = async (suffix) => {
        const names = (position) => SPECIAL_KEYS.slice(position % 2).map((name) => name + suffix);
        return show(await outcome(buildArguments(row.args, names)));
      };
      const inherited = Object.getOwnPropertyDescriptors(Object.prototype);
      expect(await withNames('')).toBe((await withNames('!')).replaceAll('!', ''));
      expect(Object.entries(Object.getOwnPropertyDescriptors(Object.prototype))).toEqual(
        Object.entries(inherited),
      );
    },
  );
});
