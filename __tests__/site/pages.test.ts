import { readFileSync } from 'node:fs';
import { addressOf, copyBlock, editor, open, openSearch, page, runInPlayground, search } from './visitor';

describe('the home page', () => {
  it.each([
    ['a desktop', 1280, 720],
    ['a phone', 390, 844],
  ])('shows an example and its result on the first screen of %s', async (_, width, height) => {
    await page.setViewportSize({ width, height });
    await open('/');
    const example = page.locator('main pre').first();
    expect(await example.innerText()).toMatch(/^import \{ .* \} from 'sheaves';[^]*\/\/ => /);
    const box = await example.boundingBox();
    expect(box.y + box.height).toBeLessThanOrEqual(height);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(width);
  });

  it('goes on to the three ways in and the chart', async () => {
    await open('/');
    const ways = await page.locator('.ways h3').allInnerTexts();
    expect(ways.map((heading) => heading.split('\n')[0].trim())).toEqual(['Import', 'Script tag', 'Snippet']);
    expect(await page.locator('main img').evaluate((chart) => chart.naturalWidth)).toBeGreaterThan(0);
  });
});

describe('a function page', () => {
  it('is found, shows its facts, and has a snippet that runs once copied', async () => {
    await openSearch();
    await search('uniqBy');
    await page.locator('a.result').first().click();
    await page.getByRole('heading', { name: /^uniqBy\b/ }).waitFor();
    const text = await page.locator('main').innerText();
    for (const fact of ['function uniqBy<T>', 'O(n)', ' B gzipped', '// =>', "from 'sheaves/uniqBy'"]) {
      expect(text).toContain(fact);
    }

    const copy = async (tab) => {
      await page.locator('.vp-code-group label', { hasText: tab }).click();
      await page.locator('.vp-code-group .active button.copy').click();
      return page.evaluate('navigator.clipboard.readText()');
    };
    expect((await copy('TypeScript')).trim()).toBe(readFileSync('dist/snippets/uniqBy.ts', 'utf8').trim());
    const module = `data:text/javascript,${encodeURIComponent(await copy('JavaScript'))}`;
    const use = `import(${JSON.stringify(module)}).then(({ uniqBy }) => uniqBy([1, -1, 2], Math.abs))`;
    expect(await page.evaluate(use)).toEqual([1, 2]);
  });

  it('shows a short snippet whole', async () => {
    await open('/reference/array/chunk.html');
    const snippet = page.locator('.vp-code-group .active pre');
    expect(await snippet.isVisible()).toBe(true);
    expect(await snippet.evaluate((pre) => pre.scrollHeight - pre.clientHeight)).toBe(0);
  });

  it.each([
    ['array/filter', ['maps.filter', 'iter.filter', 'asyncIter.filter']],
    ['iter/filter', ['filter', 'maps.filter', 'asyncIter.filter']],
    ['random/shuffle', ['shuffleInPlace']],
    ['in-place/setInPlace', ['setIn']],
  ])('links the twins of %s', async (path, twins) => {
    await open(`/reference/${path}.html`);
    const links = await page
      .locator('main p', { hasText: /^Twins/ })
      .locator('a')
      .allInnerTexts();
    expect(links).toEqual(expect.arrayContaining(twins));
  });

  it.each([
    ['array/flattenDeep', 'flatMapDeep', 'flattenDeep(map(items, fn))'],
    ['object/mergeDeep', 'defaultsDeep', 'mergeDeep(defaults, object)'],
    ['function/flow', 'flowRight', 'in the order that they run'],
    ['array/range', 'rangeRight', 'range(start, end).reverse()'],
  ])("of %s names lodash's %s only beside the call to write", async (path, name, call) => {
    await open(`/reference/${path}.html`);
    const link = page.locator('main').getByText(name);
    expect(await link.locator('xpath=ancestor::tr').innerText()).toContain(call);
    await link.click();
    await page.waitForURL(addressOf(`/coming-from-lodash.html#lodash-${name}`));
  });

  it('copies one import at a time', async () => {
    await open('/reference/maps/filter.html');
    expect(await copyBlock("from 'sheaves';")).toBe("import { maps } from 'sheaves';");
    expect(await copyBlock("from 'sheaves/")).toBe("import { filter } from 'sheaves/maps/filter';");
  });

  it('opens its example in the playground', async () => {
    await open('/reference/array/chunk.html');
    await page.getByRole('link', { name: 'Try it' }).click();
    expect(await editor().innerText()).toContain('chunk(');
    expect(await runInPlayground()).toBe(
      '[[1, 2], [3, 4], [5]]\nRangeError: chunk: size must be a positive integer, got 0 (line 2)',
    );
  });
});
