import { maps } from '../../src';
import { buildArguments, expandRow, parametersOf } from '../rules/arguments';
import table from '../rules/rows/maps';
import { subjects } from './subjects';

const takesMap = ([, row]) => parametersOf(row.args).some(({ kind }) => kind === 'map');
const functions = Object.entries(table)
  .map(([name, row]) => [name, expandRow(row, maps[name], false)])
  .filter(takesMap);

/** Shows the order of each Map, to which `toEqual` is blind, and that it is a native one. */
const show = (result) =>
  JSON.stringify(result, (_, part) => (part instanceof Map ? { map: [...part] } : part));

describe.each(subjects.filter(([, { kind }]) => kind === 'map'))('%s', (_, { Class }) => {
  it.each(functions)('is a Map to maps.%s, and is left as it was', (_, row) => {
    const containers = [];
    const callWith = (convert) =>
      row.call(
        buildArguments(row.args, undefined, ({ kind }, value) => (kind === 'map' ? convert(value) : value)),
      );

    const actual = callWith((map) => containers[containers.push(new Class(map)) - 1]);
    const natives = [];
    const expected = callWith((map) => natives[natives.push(new Map(new Class(map))) - 1]);

    expect(show(actual)).toBe(show(expected));
    expect(containers.map((container) => [...container])).toEqual(natives.map((map) => [...map]));
  });
});
