// Starts a new function: `npm run new -- array/chunkBy`.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { FOLDERS, listExports, modulePath } from './lib/layout.js';

function fail(message) {
  console.error(
    `${message}\nUsage: npm run new -- <folder>/<name>\nFolders: ${Object.keys(FOLDERS).join(', ')}`,
  );
  process.exit(1);
}

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
  console.log(`Wrote ${file}`);
}

const target = process.argv[2] ?? '';
const [, folder, name] = /^([\w-]+)\/([a-z][A-Za-z\d]*)$/.exec(target) ?? [];
if (!Object.hasOwn(FOLDERS, folder)) fail(`"${target}" is not a folder of src/ and a camelCase name.`);
const file = `src/${target}.ts`;
const path = modulePath(file);
const taken = listExports().find((entry) => entry.path === path);
if (taken) fail(`${taken.id} already exists, in ${taken.file}.`);
const id = path.replace('/', '.');

write(
  file,
  `import { assertIterable } from '../internal/checks/collections';

/**
 * TODO: what it does, in one sentence.
 *
 * TODO: what a caller cannot guess, such as ties and empty input. O(n).
 *
 * @param items - TODO
 * @returns TODO
 * @keywords TODO
 * @example
 * ${id}([1, 2, 3]); // => [1, 2, 3]
 */
export function ${name}<T>(items: Iterable<T>): T[] {
  assertIterable('${id}', items);

  return [...items];
}
`,
);
write(
  `__tests__/${target}.test.ts`,
  `import { ${name} } from '../../src/${target}';

describe('${id}', () => {
  it('TODO: says what it does', () => {
    expect(${name}([1, 2, 3])).toEqual([1, 2, 3]);
  });
});
`,
);
const rowsFile = `__tests__/rules/rows/${folder}.ts`;
const rows = existsSync(rowsFile)
  ? readFileSync(rowsFile, 'utf8')
  : `import { items } from '../parameters';\n\nexport default {\n};\n`;
const imported = /\bitems\b[^;]*'\.\.\/parameters'/.test(rows)
  ? rows
  : rows.replace(/ \} from '\.\.\/parameters'/, ", items } from '../parameters'");
write(rowsFile, imported.replace(/\};\n$/, `  ${name}: [items()],\n};\n`));
const typeRowsFile = `__tests__/typeTable/rows/${folder}.ts`;
const typeRows = existsSync(typeRowsFile)
  ? readFileSync(typeRowsFile, 'utf8')
  : `import { gives } from '../row';\n\nexport default {\n};\n`;
write(typeRowsFile, typeRows.replace(/\};\n$/, `  ${name}: [gives('${id}(rows)', 'Row[]')],\n};\n`));
execFileSync(process.execPath, ['scripts/generate.js'], { stdio: 'inherit' });
console.log('The suite fails until every TODO is gone.');
