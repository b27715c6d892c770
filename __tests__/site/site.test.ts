import { existsSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { launchChromium, serve } from '../support/chromium';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

let browser;
let server;
let page;
let problems;

beforeAll(async () => {
  browser = await launchChromium();
  server = await serve((path) => {
    const file = `docs/.vitepress/dist${path.replace(/\/$/, '/index.html')}`;
    const headers = { 'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream' };
    return existsSync(file) && { body: readFileSync(file), headers };
  });
});
afterAll(async () => {
  await browser?.close();
  server?.close();
});

beforeEach(async () => {
  problems = [];
  page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  page.on('pageerror', (error) => problems.push(error.message));
  await page.route(
    (url) => url.protocol !== 'blob:' && url.origin !== server.url,
    (route) => {
      problems.push(`needs the network: ${route.request().url()}`);
      return route.abort();
    },
  );
});
afterEach(async () => {
  await page.close();
  expect(problems).toEqual([]);
});

const open = (path) => page.goto(server.url + path, { waitUntil: 'networkidle' });

async function search(query) {
  await open('/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.locator('#localsearch-input').fill(query);
  const results = page.locator('a.result');
  await results.first().waitFor();
  return results;
}

async function runInPlayground(code) {
  if (code) await page.getByLabel('Code').fill(code);
  await page.getByRole('button', { name: 'Run' }).click();
  await page.locator('output[aria-busy=false] div').first().waitFor();
  return page.getByLabel('Result').innerText();
}

describe('search', () => {
  it.each([
    ['name', 'splitInto', '/array/splitInto'],
    ['description', 'stretch palindrome longest', '/palindrome/longestPalindrome'],
    ['lodash name', 'fromPairs', '/object/fromEntries'],
  ])('finds a function by its %s', async (_, query, path) => {
    const links = await (await search(query)).evaluateAll((all) => all.map((link) => link.pathname));
    expect(links.slice(0, 2)).toContain(`/reference${path}.html`);
  });
});

describe('a function page', () => {
  it('is found, shows its facts, and has a snippet that runs once copied', async () => {
    await (await search('uniqBy')).first().click();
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

  it('opens its example in the playground', async () => {
    await open('/reference/array/chunk.html');
    await page.getByRole('link', { name: 'Try it' }).click();
    await page.waitForFunction("document.querySelector('textarea')?.value.includes('chunk(')");
    expect(await runInPlayground()).toBe('[[1, 2], [3, 4], [5]]');
  });
});

describe('the playground', () => {
  beforeEach(() => open('/playground.html'));

  it('runs its first example, and then an edited one', async () => {
    expect(await runInPlayground()).toContain('Map { "rye" => 17, "oat" => 7 }');
    expect(await runInPlayground('new Sheaves.SortedSet([3, 1])')).toBe('SortedSet { 1, 3 }');
    expect(await runInPlayground('console.log(await mapAsync([1], async (n) => -n))')).toBe('[-1]');
  });

  it('shows results and errors as text', async () => {
    expect(await runInPlayground('console.log("<b>bold</b>"); chunk([], 0)')).toBe(
      '<b>bold</b>\nRangeError: chunk: size must be a positive integer, got 0',
    );
    expect(await runInPlayground('chunk(')).toMatch(/^SyntaxError/);
  });

  it('survives an endless loop', async () => {
    await page.getByLabel('Code').fill('for (;;) console.log(1)');
    expect(await runInPlayground()).toMatch(/Stopped after 3 seconds\.$/);
    expect(await runInPlayground('sum([1, 2])')).toBe('3');
  });
});
