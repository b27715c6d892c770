import { readdirSync, readFileSync } from 'node:fs';
import { toHash } from '../../docs/.vitepress/theme/playground/address.js';
import { editor, open, output, page, runInPlayground } from './visitor';

beforeEach(() => open('/playground.html'));

it('runs its first example, and then an edited one', async () => {
  expect(await runInPlayground()).toContain('Map { "rye" => 17, "oat" => 7 }');
  expect(await runInPlayground('console.log(await mapAsync([1], async (n: number) => -n))')).toBe('[-1]');
});

it('takes imports by every path, and names a module that it lacks', async () => {
  const code = `import chunk from 'sheaves/chunk';
    import { frequencies as count } from 'sheaves/maps';
    import * as all from 'sheaves';
    [chunk('ab', 1), count('aa').get('a'), all.sum([1, 2])]`;
  expect(await runInPlayground(code)).toBe('[[["a"], ["b"]], 2, 3]');
  expect(await runInPlayground("import _ from 'lodash'; _.chunk([])")).toMatch(/has no module "lodash"/);
});

it('shows the contents of containers', async () => {
  expect(await runInPlayground('new Sheaves.SortedSet([3, 1])')).toBe('SortedSet { 1, 3 }');
  expect(await runInPlayground("new LruMap([['a', new Deque([1])]])")).toBe('LruMap { "a" => Deque { 1 } }');
});

it('shows results and errors as text', async () => {
  expect(await runInPlayground('console.log("<b>bold</b>"); chunk([], 0)')).toBe(
    '<b>bold</b>\nRangeError: chunk: size must be a positive integer, got 0 (line 1)',
  );
  expect(await runInPlayground('chunk(')).toMatch(/^SyntaxError/);
});

it('waits for the timers that the code has set', async () => {
  const code = `let ticks = 0;
    const id = setInterval(() => ++ticks === 3 && (clearInterval(id), say(ticks)), 20);
    const say = debounce(console.log, 50);`;
  expect(await runInPlayground(code)).toBe('3');
});

it('cuts a very long line short', async () => {
  expect(await runInPlayground("console.log('x'.repeat(1e6))")).toBe(`${'x'.repeat(9997)}...`);
});

it('survives an endless loop', async () => {
  expect(await runInPlayground('for (;;) console.log(1)')).toMatch(/Stopped after 3 seconds\.$/);
  expect(await runInPlayground('sum([1, 2])')).toBe('3');
});

it.each([
  ['camelC', 'camelCase'],
  ['asyncIter.toStr', 'toStream'],
])('completes %s', async (typed, name) => {
  await editor().press('ControlOrMeta+a');
  await page.keyboard.type(typed);
  await page.getByRole('option', { name, exact: true }).click();
  expect((await editor().innerText()).trim().split('.').at(-1)).toBe(name);
});

it('keeps the code in the address, and runs linked code only when asked', async () => {
  const code = "console.log('größe 😀')";
  await runInPlayground(code);
  expect(new URL(page.url()).hash).toBe(toHash(code));

  const workers = [];
  page.on('worker', (worker) => workers.push(worker));
  await page.reload({ waitUntil: 'networkidle' });
  expect(await editor().innerText()).toBe(code);
  await page.evaluate((hash) => (location.hash = hash), toHash('1 + 1'));
  await editor().getByText('1 + 1').waitFor();
  expect([workers, await output()]).toEqual([[], '']);
  expect(await runInPlayground()).toBe('2');
});

describe('the examples of the docs', () => {
  const blocksOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^```(c?js|ts)\n([^]*?)^```/gm)]
      // In the reference, a `ts` block is a signature.
      .filter(([, language]) => language !== 'ts' || !file.includes('reference/'))
      .map(([, , code]) => code)
      // An import that nothing uses is compiled away.
      .filter((code) => !/^import .*;\n$/.test(code));
  const pagesIn = (folder) =>
    readdirSync(folder)
      .filter((file) => file.endsWith('.md'))
      .map((file) => `${folder}/${file}`);
  const folders = readdirSync('docs/reference')
    .filter((name) => !name.endsWith('.md'))
    .map((name) => `docs/reference/${name}`);

  it.each(['.', 'docs', ...folders])('run as pasted from %s', async (folder) => {
    const examples = pagesIn(folder).flatMap(blocksOf);
    const failures = [];
    for (const code of examples) {
      const shown = await runInPlayground(code);
      const errors = await page.locator('output .error').count();
      const isSilent = (await page.locator('output .note').count()) > 0 && code.includes('// =>');
      if (isSilent || errors !== code.split('// => throws').length - 1) failures.push({ code, shown });
    }
    expect(examples.length).toBeGreaterThan(0);
    expect(failures).toEqual([]);
  });
});
