import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { listExports } from '../../scripts/lib/layout.js';
import { consumer, evaluate, installed, run, write } from './support/consumer';

const sheaves = (...args) =>
  spawnSync(`${consumer}/node_modules/.bin/sheaves`, args, { cwd: consumer, encoding: 'utf8' });
const namesIn = ({ stdout }) => stdout.match(/^\S+/gm);

describe('sheaves snippet', () => {
  it('prints one TypeScript module, through npx', () => {
    const text = run('npx', ['--no', 'sheaves', 'snippet', 'chunk', 'uniqBy', 'maps/filter']);
    expect([...new Set(text.match(/(?<=^export function )\w+(?=<)/gm))]).toEqual([
      'chunk',
      'uniqBy',
      'filter',
    ]);
  });

  it('prints JavaScript that runs', () => {
    write('command/utils.js', sheaves('snippet', '--js', 'chunk', 'maps.filter', 'chunk').stdout);
    const program = `import { chunk, filter } from './utils.js';
      console.log(JSON.stringify([chunk([1, 2, 3], 2), [...filter(new Map([['a', 1], ['b', 2]]), (n) => n > 1)]]));`;
    expect(evaluate('command/use.js', program)).toEqual([[[1, 2], [3]], [['b', 2]]]);
  });

  it('prints a single snippet as it is, and writes no file', () => {
    const before = readdirSync(installed, { recursive: true });
    expect(sheaves('snippet', 'groupBy').stdout).toBe(
      readFileSync(`${installed}/dist/snippets/groupBy.ts`, 'utf8'),
    );
    expect(readdirSync(installed, { recursive: true })).toEqual(before);
  });
});

describe('sheaves list', () => {
  it('prints every name with its summary', () => {
    const result = sheaves('list');
    expect(namesIn(result)).toEqual(listExports().map(({ path }) => path));
    expect(result.stdout).toMatch(/^chunk +Cuts items into arrays of a fixed size\.$/m);
  });

  it.each([
    ['chunk', ['chunk', 'iter/chunk', 'chunkBy']],
    ['palin', ['isPalindrome']],
    ['remove duplicates', ['uniq']],
  ])('finds what matches %s', (query, expected) => {
    const names = namesIn(sheaves('list', ...query.split(' ')));
    expect(names).toEqual(expect.arrayContaining(expected));
    expect(names).not.toContain('zip');
  });

  it('ends quietly when its reader does', () => {
    const script = 'node_modules/.bin/sheaves list | true';
    expect(spawnSync('sh', ['-c', script], { cwd: consumer, encoding: 'utf8' }).stderr).toBe('');
  });
});

it.each([[['--help']], [[]], [['snippet', '-h']]])('explains both commands for %j', (args) => {
  expect(sheaves(...args)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/snippet[^]*--js[^]*list/),
  });
});

it.each([
  ['snippet chunk uniqby', /"uniqby".*Nearest: uniqBy/],
  ['snippet chnuk', /Nearest: chunk/],
  ['snippet deepClone', /Nearest: .*cloneDeep/],
  ['snippet zzzzzz', /Nearest: \w+/],
  ['snippet ../../package', /No function is called/],
  ['snippet chunk filter maps/filter', /filter and maps\/filter are both called filter/],
  ['snippet SortedMap', /Import it from 'sheaves\/SortedMap'/],
  ['snippet', /at least one function/],
  ['snippet chunk --json', /--json is not an option/],
  ['list grupBy', /Nothing matches "grupBy"\. Nearest: groupBy/],
  ['paste chunk', /"paste" is not a command/],
])('refuses "%s" on standard error, and prints nothing else', (line, message) => {
  expect(sheaves(...line.split(' '))).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
