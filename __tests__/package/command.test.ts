import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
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

describe('sheaves snippet --script', () => {
  const script = (...names) => sheaves('snippet', '--script', ...names).stdout;

  it('adds just the named functions to the global, in their namespaces', () => {
    const page = {};
    runInNewContext(script('chunk', 'maps/frequencies', 'filter', 'maps.filter'), page);
    expect(Object.keys(page)).toEqual(['Sheaves']);
    expect(Object.keys(page.Sheaves).sort()).toEqual(['chunk', 'filter', 'maps']);
    expect(Object.keys(page.Sheaves.maps)).toEqual(['frequencies', 'filter']);
    expect(page.Sheaves.chunk([1, 2, 3], 2)).toEqual([[1, 2], [3]]);
    expect([...page.Sheaves.maps.frequencies('aa')]).toEqual([['a', 2]]);
  });

  it('replaces nothing that is already there', () => {
    const maps = { filter: 'theirs' };
    const Sheaves = { chunk: 'theirs', maps };
    runInNewContext(script('chunk', 'uniq', 'maps/filter', 'maps/frequencies'), { Sheaves });
    expect(Sheaves).toEqual({ chunk: 'theirs', uniq: expect.any(Function), maps });
    expect(maps).toEqual({ filter: 'theirs', frequencies: expect.any(Function) });
  });

  it('can stand inside a script tag, in a page with no charset, with every function', () => {
    const functions = listExports().filter(({ isClass }) => !isClass);
    const text = script(...functions.map(({ path }) => path));
    expect(text.match(/[^\n -~]|<\/script|<!--/gi)).toBeNull();
    const Sheaves = runInNewContext(`${text}\nSheaves`);
    expect(functions.filter(({ name, namespace }) => !(Sheaves[namespace] ?? Sheaves)[name])).toEqual([]);
    expect(Sheaves.deburr('Straße é')).toBe('Strasse e');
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

  it('takes what follows -- as words', () => {
    expect(sheaves('list', '--', '--chunk')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^chunk /),
    });
    expect(sheaves('snippet', '--js', '--', 'chunk').stdout).toBe(sheaves('snippet', '--js', 'chunk').stdout);
  });
});

describe('the output', () => {
  const shell = (line) =>
    spawnSync('bash', ['-o', 'pipefail', '-c', line], { cwd: consumer, encoding: 'utf8' });
  const list = 'node_modules/.bin/sheaves list';

  it('ends quietly when its reader does', () => {
    expect(shell(`${list} | true`)).toMatchObject({ status: 0, stderr: '' });
  });

  it('reaches a file whole', () => {
    expect(shell(`${list} > list.txt && cat list.txt`).stdout).toBe(sheaves('list').stdout);
  });

  it.each([
    ['at once', `${list} > /dev/full`, 'ENOSPC'],
    ['half-way', `ulimit -f 1; ${list} > cut.txt`, 'EFBIG'],
  ])('is reported in one line when there is no room for it, %s', (_, line, code) => {
    expect(shell(line)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(`^sheaves: the output could not be written: ${code}.*\n$`),
    });
  });
});

it("prints the package's version", () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(run('npx', ['--no', '--', 'sheaves', '--version'])).toBe(`${version}\n`);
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
  ['snippet -- chunk --js', /No function is called "--js"/],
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
