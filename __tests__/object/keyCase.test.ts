// What camelCaseKeys and snakeCaseKeys give, against what their types and their snippets say.
import fc from 'fast-check';
import ts from 'typescript';
import { camelCaseKeys } from '../../src/object/camelCaseKeys';
import { snakeCaseKeys } from '../../src/object/snakeCaseKeys';
import { snippetOf } from '../support/snippetOf';

const FUNCTIONS = { camel: camelCaseKeys, snake: snakeCaseKeys };
const textsOf = (letters, length) =>
  length === 0
    ? ['']
    : ['', ...textsOf(letters, length - 1).flatMap((text) => [...letters].map((letter) => text + letter))];

/** Each type expression as the compiler resolves it. */
function resolveTypes(expressions) {
  const source = `import type { CasedKey } from './src/object/internal/keyCaseTypes';
    ${expressions.map((expression, index) => `type T${index} = ${expression};`).join('\n')}`;
  const options = { strict: true, lib: ['lib.es2022.d.ts'], types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) => (file === 'keys.ts' ? source : readFile(file));
  const program = ts.createProgram(['keys.ts'], options, host);
  const checker = program.getTypeChecker();
  const [, ...aliases] = program.getSourceFile('keys.ts').statements;
  return aliases.map(({ type }) =>
    checker.typeToString(checker.getTypeFromTypeNode(type), undefined, ts.TypeFormatFlags.NoTruncation),
  );
}

describe.each(Object.entries(FUNCTIONS))('%s case', (name, convert) => {
  it('types each key of letters and underscores as it comes out, and any other as a string', () => {
    const sure = [
      ...textsOf('aZ_', 5),
      '$ref',
      '_$a_b',
      '__proto__',
      'XMLHttpRequest',
      'long_name_'.repeat(20),
    ];
    const unsure = ['address1', 'first-name', 'a$b', 'größe', '_a b', "it's"];
    const types = [...[...sure, ...unsure].map((key) => JSON.stringify(key)), '7', 'string', '`a_${string}`'];
    expect(resolveTypes(types.map((type) => `CasedKey<${type}, '${name}'>`))).toEqual([
      ...sure.map((key) => JSON.stringify(Object.keys(convert({ [key]: 1 }))[0])),
      ...types.slice(sure.length).map(() => 'string'),
    ]);
  });

  it('has a snippet that gives the same keys, and throws on the same ones', () => {
    const snippet = snippetOf(`${name}CaseKeys`);
    const key = fc.oneof(fc.stringMatching(/^[abAB_$1é -]{0,6}$/), fc.constant('__proto__'));
    const outcome = (fn, value) => {
      try {
        return JSON.stringify(fn(value));
      } catch (error) {
        return error.name;
      }
    };
    fc.assert(
      fc.property(
        fc.dictionary(key, fc.array(fc.dictionary(key, fc.nat(), { maxKeys: 2 }), { maxLength: 2 }), {
          maxKeys: 3,
        }),
        (value) => {
          expect(outcome(snippet, value)).toBe(outcome(convert, value));
        },
      ),
    );
  });
});
