// Turns the rows into two programs. The library makes each call, and exports generic wrappers of it. The user calls
// those wrappers, through the declarations that were emitted for the library.
import { TYPE_PARAMETERS, TYPES, VALUES } from './data';

const PRELUDE = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Alike<A, B> = [A, B] extends [B, A] ? true : false;
declare function the<Actual>(value: Actual): {
  is<T>(): Same<Actual, T> extends true ? true : { got: [Actual] };
  isLike<T>(): Alike<Actual, T> extends true ? true : { got: [Actual] };
};
declare function whole<T, S extends T>(guard: (value: T) => value is S): (value: T) => value is S;
declare function whole<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => R;
declare const anything: any;
${Object.entries(VALUES)
  .map(([name, type]) => `declare const ${name}: ${type};`)
  .join('\n')}`;

const VALUE = new RegExp(`(?<![\\w.'])(?:${Object.keys(VALUES).join('|')})(?![\\w':])`, 'g');

/** The name of a call's generic wrapper. */
const wrapperOf = (entry, index) => `${entry.name}_${index}`;
const valuesIn = (call) => [...new Set(call.match(VALUE))];

const refused = (code) => `// @ts-expect-error: the row says so\n${code}`;
const check = (call, relation, result) =>
  result === false ? refused(`${call};`) : `the(${call}).${relation}<${result}>() satisfies true;`;

function libraryLines(entry, { call, result, except }, index) {
  const lines = [check(call, 'is', result)];

  // An overloaded function loses its type parameters when it is passed whole.
  if (!entry.reason && !entry.isClass) {
    lines.push(check(call.replace(entry.id, `whole(${entry.id})`), 'is', except.whole ?? result));
  }

  // `any[]` is like `Row[]`, and neither `unknown[]` nor `never[]` is.
  const [data] = valuesIn(call);
  if (data) {
    const untyped = call.replace(VALUE, (name) => (name === data ? 'anything' : name));
    lines.push(check(untyped, 'isLike', except.any ?? result));
  }

  const parameters = valuesIn(call).map((name) => `${name}: ${VALUES[name]}`);
  const wrapper = `<${TYPE_PARAMETERS}>(${parameters.join(', ')}) => ${call};`;
  lines.push(
    except.generic === false ? refused(wrapper) : `export const ${wrapperOf(entry, index)} = ${wrapper}`,
  );
  return lines;
}

function userLines(entry, { call, result, except }, index) {
  if (except.generic === false) return [];
  const wrapped = `library.${wrapperOf(entry, index)}<Row, Field>(${valuesIn(call).join(', ')})`;
  return [check(wrapped, 'isLike', except.generic ?? result)];
}

/**
 * The files of both programs, by path: one for each folder of src/. Only what a file mentions is imported, from the
 * names that the barrel has.
 */
export function programsOf(entries, barrelNames) {
  const files = { 'data.ts': TYPES };
  const file = (imports, lines) => {
    const words = new Set(lines.join('\n').match(/\w+/g));
    return [
      `import { ${barrelNames.filter((name) => words.has(name)).join(', ')} } from 'sheaves';`,
      ...imports,
      PRELUDE,
      ...lines,
    ].join('\n');
  };

  for (const folder of new Set(entries.map((entry) => entry.folder))) {
    const inFolder = entries.filter((entry) => entry.folder === folder);
    const each = (linesOf) =>
      inFolder.flatMap((entry) => entry.calls.flatMap((call, index) => linesOf(entry, call, index)));
    // These make the compiler write out the parameters' types too.
    const passedWhole = inFolder
      .filter(({ isClass }) => !isClass)
      .map((entry) => `export const ${wrapperOf(entry, 'whole')} = whole(${entry.id});`);

    files[`library/${folder}.ts`] = file(
      ["import type { Field, Note, Row, RowLike } from '../data.js';"],
      [...each(libraryLines), ...passedWhole],
    );
    files[`user/${folder}.ts`] = file(
      [
        "import type { Field, Note, Row } from '../out/data.js';",
        `import * as library from '../out/library/${folder}.js';`,
      ],
      each(userLines),
    );
  }
  return files;
}
