// The playground as a person uses it: key by key, with pauses.
import { fromHash, toHash } from '../../docs/.vitepress/theme/playground/address.js';
import { editor, endOfRun, open, output, page } from './visitor';

/** Long enough for the list of names to open and to take keys. */
const PAUSE = 300;

async function type(code) {
  await editor().press('ControlOrMeta+a');
  await page.keyboard.press('Backspace');
  for (const [index, line] of code.split('\n').entries()) {
    if (index > 0) await page.keyboard.press('Enter');
    await page.keyboard.type(line, { delay: 5 });
    if (/\w$/.test(line)) await page.waitForTimeout(PAUSE);
  }
}

async function typeAndRun(code) {
  await type(code);
  await page.keyboard.press('Control+Enter');
  return endOfRun();
}

const typed = async () =>
  (await page.locator('.cm-line').allInnerTexts()).map((line) => line.trim()).join('\n');

beforeEach(() => open('/playground.html'));

describe('the editor', () => {
  it('holds what was typed', async () => {
    const code = 'const a = null\nconst b = true\nconst c = sum\nif (b) {\nc([(1)])\n}';
    await type(code);
    expect(await typed()).toBe(code);
  });

  it('takes a name that the visitor chooses', async () => {
    await type('camelCaseK');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    expect(await typed()).toBe('camelCaseKeys');
  });

  it('keeps the code while the visitor looks at other pages', async () => {
    await type('sum([1, 2])');
    await page.getByRole('link', { name: 'Reference' }).click();
    await page.getByRole('heading', { name: 'Arrays' }).waitFor();
    await page.waitForTimeout(PAUSE);
    expect(new URL(page.url()).hash).toBe('');
    await page.getByRole('link', { name: 'Playground' }).click();
    expect(await editor().innerText()).toBe('sum([1, 2])');
    await open('/');
    await open('/playground.html');
    expect(await editor().innerText()).toBe('sum([1, 2])');
  });

  it.each([
    ['MacIntel', '⌘+Enter', 'Meta+Enter'],
    ['Win32', 'Ctrl+Enter', 'Control+Enter'],
  ])('on %s hints at %s, which runs the code', async (platform, hint, keys) => {
    await page.addInitScript((value) => Object.defineProperty(navigator, 'platform', { value }), platform);
    await page.reload({ waitUntil: 'networkidle' });
    expect(await page.locator('.playground p span').innerText()).toBe(`or press ${hint}`);
    await editor().press(keys);
    expect(await endOfRun()).toContain('"rye" => 17');
  });
});

describe('an error', () => {
  it.each([
    ["import { chunck } from 'sheaves'; chunck([1, 2], 1)", /"chunck"\. Did you mean chunk\? \(line 1\)$/],
    ["import chunk from 'sheaves/chunck'; chunk([], 1)", /"chunck"\. Did you mean chunk\?/],
    ["maps.frequencys('aa')", /"frequencys"\. Did you mean maps.frequencies\?/],
    ['chunck([], 1)', /^ReferenceError: chunck is not defined\. Did you mean chunk\?/],
    ['const b = null;\nb.x', /^TypeError: .*'x'.* \(line 2\)$/],
    ['1;\nSortedMap()', /^TypeError: Class constructor SortedMap .* \(line 2\)$/],
    ['1; // => 1\nsetTimeout(() =>\nchunk([], 0));', /^RangeError: chunk: .* \(line 3\)$/],
    ["1;\nvoid Promise.reject(new Error('late'))", /^Error: late \(line 2\)$/],
    ['1;\nconst = 2', /^SyntaxError: .* \(line 2\)$/],
    ['throw null', /^Uncaught null$/],
  ])('in %j names its cause and its place', async (code, message) => {
    await typeAndRun(code);
    expect(await page.locator('output .error').innerText()).toMatch(message);
  });

  it('is in view after any amount of output', async () => {
    await typeAndRun("times(500, (n) => console.log(n)); throw new Error('last')");
    const error = page.locator('output .error');
    expect(await error.innerText()).toBe('Error: last (line 1)');
    expect(await isInView(error)).toBe(true);
  });
});

describe('the result', () => {
  it('says that the code is running, and that it ran', async () => {
    await type('await sleep(1500);');
    await page.keyboard.press('Control+Enter');
    expect(await output()).toBe('Running…');
    expect(await endOfRun()).toMatch(/^It ran/);
    expect(await typeAndRun('const a = 1;')).toMatch(/^It ran/);
  });

  it('is shown where an error was expected', async () => {
    expect(await typeAndRun('chunk([1], 1); // => throws RangeError')).toBe(
      'It did not throw, and gave [[1]]',
    );
  });

  it.each([
    [
      'const c = lazy(iter.range(3)); console.log(c, c); c.toArray()',
      '[LazyChain, not read] [LazyChain, not read]\n[0, 1, 2]',
    ],
    ['const r = iter.range(2); console.log(r); [...r]', '[Iterator, not read]\n[0, 1]'],
    ['let n = 0; console.log({ get a() { return ++n; } }); n', '{ a: [Getter] }\n0'],
    ['new LinkedList([1, 2]).firstNode', 'LinkedListNode { value: 1 }'],
    ['new ImmutableList([1]).toBuilder()', 'ImmutableListBuilder { 1 }'],
  ])('of %s is readable, and uses nothing up', async (code, shown) => {
    expect(await typeAndRun(code)).toBe(shown);
  });

  it('comes into view on a phone', async () => {
    await page.setViewportSize({ width: 390, height: 664 });
    await type(`${'1;\n'.repeat(18)}6 * 7;`);
    await page.getByRole('button', { name: 'Run' }).click();
    expect(await endOfRun()).toBe('42');
    expect(await isInView(page.locator('output div'))).toBe(true);
  });
});

describe('a link', () => {
  const hash = toHash("console.log('größe', sum([1, 2]))");

  it('that was cut short says so, and opens no code', async () => {
    await open('/');
    await open(`/playground.html${hash.slice(0, -4)}`);
    expect(await output()).toMatch(/^This link is incomplete/);
    expect(await typed()).toBe('');
  });

  it('is known to be incomplete wherever it was cut', () => {
    for (let length = 2; length < hash.length; length++) {
      expect(fromHash(hash.slice(0, length))).toEqual({ isIncomplete: true });
    }
  });

  it('without a length opens too', () => {
    expect(fromHash('#code=MSArIDE')).toEqual({ code: '1 + 1' });
  });
});

async function isInView(locator) {
  const { y, height } = await locator.boundingBox();
  return y >= 0 && y + height <= page.viewportSize().height;
}
