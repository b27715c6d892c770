// Wherever an export asks for a key, a name does what a function that reads it does.
import { buildArguments, parametersOf, smallValues } from '../rules/arguments';
import { table } from '../rules/table';

class Sack {
  constructor(grams) {
    this.grams = grams;
  }
  get kg() {
    return this.grams / 1000;
  }
}

const FORMS = [
  ['a property', 'kg', (kg) => ({ kg }), (item) => item.kg],
  ['a getter', 'kg', (kg) => new Sack(kg * 1000), (item) => item.kg],
  ['a position', 1, (kg) => ['oat', kg], (item) => item[1]],
  ['a path', 'loads[0].kg', (kg) => ({ loads: [{ kg }] }), (item) => item.loads[0].kg],
  ['a name with a dot', 'net.kg', (kg) => ({ 'net.kg': kg, net: { kg: 0 } }), (item) => item['net.kg']],
  ["a Map's entry", 'size', (kg) => new Map([['size', kg]]), (item) => item.get('size')],
];

const takesName = ([, { row }]) => parametersOf(row.args).some(({ byName }) => byName);

describe.each(table.filter(takesName))('%s', (_, { entry, row }) => {
  // There the key is optional, so a number is a callback's index.
  const forms = /^(min|max)Index$/.test(entry.name) ? FORMS.filter(([, name]) => name !== 1) : FORMS;

  it.each(forms)('reads %s', async (_, name, wrap, read) => {
    const runWith = (key) => {
      const args = buildArguments(row.args, smallValues, ({ byName, kind }, value) => {
        if (byName) return key;
        if (kind === 'map') return new Map([...value].map(([id, kg]) => [id, wrap(kg)]));
        if (kind === 'object')
          return Object.fromEntries(Object.entries(value).map(([id, kg]) => [id, wrap(kg)]));
        return Array.isArray(value) ? value.map(wrap) : value;
      });
      if (entry.name === 'upsertBy') args[1] = wrap(args[1]);
      return row.run(args);
    };
    expect(await runWith(name)).toStrictEqual(await runWith(read));
  });
});
