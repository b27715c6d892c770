import { appendFileSync, cpSync, readFileSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { consumer, run } from './support/consumer';

const copy = `${consumer}/checkout`;
const script = (...args) => run(process.execPath, args, copy);
const read = (file) => readFileSync(`${copy}/${file}`, 'utf8');

beforeAll(() => {
  for (const path of [
    'src',
    'scripts',
    '__tests__/rules',
    '__tests__/typeTable',
    'docs/reference',
    'docs/getting-started.md',
    'docs/coming-from-lodash.md',
    '.prettierrc.json',
    'package.json',
  ]) {
    cpSync(path, `${copy}/${path}`, { recursive: true });
  }
  symlinkSync(resolve('node_modules'), `${copy}/node_modules`, 'junction');
});

it('scaffolds a function with its test, its rows, its export and its page', () => {
  script('scripts/scaffold.js', 'array/winnow');
  expect(read('__tests__/array/winnow.test.ts')).toContain('winnow(');
  expect(read('__tests__/rules/rows/array.ts')).toContain('winnow: [items()]');
  expect(read('__tests__/typeTable/rows/array.ts')).toContain("winnow: [gives('winnow(rows)', 'Row[]')]");
  expect(read('src/index.ts')).toContain('winnow');
  expect(read('docs/reference/array/winnow.md')).toContain("from 'sheaves/winnow'");
});

it('refuses a name that is taken', () => {
  expect(() => script('scripts/scaffold.js', 'sets/chunk')).toThrow('chunk already exists');
});

it('notices a stale generated file', () => {
  appendFileSync(`${copy}/docs/reference/array/chunk.md`, 'edited');
  expect(() => script('scripts/generate.js', '--check')).toThrow('docs/reference/array/chunk.md');
});
