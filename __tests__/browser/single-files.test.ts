import { readFileSync } from 'node:fs';
import { examplesOf } from '../../scripts/lib/docs.js';
import { compileExample } from '../../scripts/lib/examples.js';
import { listExports } from '../../scripts/lib/layout.js';
import { launchChromium, serve } from '../support/chromium';

const entries = listExports();
const examples = entries.flatMap(examplesOf).map(compileExample);
const names = new Set(entries.map(({ name, namespace }) => namespace ?? name));

// The page may not evaluate text, so the examples reach it as a script file.
const CHECKS = `
  const { ${[...names]} } = Sheaves;
  const report = { checked: 0, wrong: [], canEvaluate: true };
  try { new Function(''); } catch { report.canEvaluate = false; }
  const show = (value) => JSON.stringify([value], (_, part) =>
    typeof part !== 'object' || part === null ? typeof part + String(part)
    : part[Symbol.iterator] ? [...part] : Object.entries(part).sort());
  const __same = (actual, expected) => {
    report.checked++;
    if (show(actual) !== show(expected)) report.wrong.push(show(actual) + ' is not ' + show(expected));
  };
  (async () => { ${examples.map(({ body }) => `{\n${body}\n}`).join('\n')} })()
    .catch((error) => report.wrong.push(error.stack))
    .then(() => document.body.append(Object.assign(document.createElement('output'), { textContent: JSON.stringify(report) })));`;

const FILES = {
  '/script.html': '<body><script src="sheaves.min.js"></script><script src="checks.js"></script>',
  '/module.html': '<body><script type="module" src="checks.mjs"></script>',
  '/checks.js': `{${CHECKS}}`,
  '/checks.mjs': `import * as Sheaves from './sheaves.min.mjs';${CHECKS}`,
  '/sheaves.min.js': readFileSync('dist/sheaves.min.js'),
  '/sheaves.min.mjs': readFileSync('dist/sheaves.min.mjs'),
};

let browser;
let server;
beforeAll(async () => {
  browser = await launchChromium();
  server = await serve((path) => {
    const type = path.endsWith('.html') ? 'text/html' : 'text/javascript';
    const headers = {
      'Content-Type': `${type}; charset=utf-8`,
      'Content-Security-Policy': "default-src 'self'",
    };
    return path in FILES && { body: FILES[path], headers };
  });
});
afterAll(async () => {
  await browser?.close();
  server?.close();
});

it.each(['script', 'module'])('runs every doc example from a %s tag, under a strict policy', async (kind) => {
  const page = await browser.newPage();
  const crashed = new Promise((_, reject) => page.on('pageerror', reject));
  await page.goto(`${server.url}/${kind}.html`);
  const report = JSON.parse(await Promise.race([page.textContent('output'), crashed]));
  expect(report).toMatchObject({ wrong: [], canEvaluate: false });
  expect(report.checked).toBeGreaterThanOrEqual(entries.length);
});
