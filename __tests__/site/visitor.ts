// Serves the built site, and gives each test a fresh page that may not use the network.
import { launchChromium, serve } from '../support/chromium';
import { BASE, siteFile } from './builtSite';

let browser;
let server;
let problems;
export let page;

beforeAll(async () => {
  browser = await launchChromium();
  server = await serve(siteFile);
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

export const addressOf = (path) => server.url + BASE + path;
export const open = (path) => page.goto(addressOf(path), { waitUntil: 'networkidle' });

/** Presses the copy button of the first block of code that has a text, and gives what it copied. */
export async function copyBlock(text) {
  const block = page.locator('main [class*="language-"]', { hasText: text }).first();
  await block.hover();
  await block.locator('button.copy').click();
  return page.evaluate(() => navigator.clipboard.readText());
}

export async function openSearch() {
  await open('/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByLabel('A name or a job').fill('chunk');
  await page.locator('a.result').first().waitFor();
}

/** The pages that an open search lists, as `array/chunk` for the reference and `/rules` for a guide. */
export async function search(query) {
  await page.getByLabel('A name or a job').fill(query);
  const paths = await page.locator('a.result').evaluateAll((links) => links.map((link) => link.pathname));
  return paths.map((path) => path.slice(BASE.length).replace(/^\/reference\/|\.html$/g, ''));
}

export const editor = () => page.getByRole('textbox', { name: 'Code' });
export const output = () => page.locator('output').innerText();

/** Pastes the code, if there is any, presses Run, and gives the output once the run has ended. */
export async function runInPlayground(code) {
  if (code) {
    await page.evaluate((text) => navigator.clipboard.writeText(text), code);
    await editor().press('ControlOrMeta+a');
    await page.keyboard.press('ControlOrMeta+v');
  }
  await page.getByRole('button', { name: 'Run' }).dispatchEvent('click');
  return endOfRun();
}

export async function endOfRun() {
  await page.waitForFunction("document.querySelector('output').ariaBusy === 'false'");
  return output();
}
