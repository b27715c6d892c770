// Getting Sheaves from the served site.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { listExports } from '../../scripts/lib/layout.js';
import { SCRIPTS } from '../../scripts/lib/manifest.js';
import { addressOf, copyBlock, open, page } from './visitor';

const command = (...args) => execFileSync(process.execPath, ['dist/cli.js', ...args], { encoding: 'utf8' });
const download = async (address) => Buffer.from(await (await fetch(address)).arrayBuffer());

it('serves the scripts and every snippet', async () => {
  const snippets = listExports()
    .filter(({ isClass }) => !isClass)
    .flatMap(({ path }) => [`dist/snippets/${path}.js`, `dist/snippets/${path}.ts`]);
  for (const file of [...SCRIPTS, ...snippets]) {
    expect(String(await download(addressOf(`/${file}`)))).toBe(readFileSync(file, 'utf8'));
  }
});

describe.each(['/', '/getting-started.html'])('%s', (path) => {
  beforeEach(() => open(path));

  it('shows a script tag that works in a page of its own', async () => {
    const tag = await copyBlock('<script src');
    await page.route('**/elsewhere.html', (route) => route.fulfill({ contentType: 'text/html', body: tag }));
    await open('/../../elsewhere.html');
    expect(await page.evaluate('Sheaves.chunk([1, 2, 3], 2)')).toEqual([[1, 2], [3]]);
  });

  it('shows how to install before any use of the command', async () => {
    expect(await page.locator('main').innerText()).toMatch(
      /^(?:(?!npx sheaves)[^])*npm install [^]*npx sheaves/,
    );
    expect(await copyBlock('npm install')).toBe(`npm install ${addressOf('/sheaves.tgz')}`);
  });
});

it('fills in its address on a page that is reached by a link too', async () => {
  await open('/');
  await page.getByRole('link', { name: 'Get started' }).click();
  await page.getByRole('heading', { name: 'Getting started' }).waitFor();
  expect(await page.locator('main').innerText()).not.toContain('sheaves.example');
});

it('serves a tarball that installs, also under its version', async () => {
  const tarball = await download(addressOf('/sheaves.tgz'));
  const version = command('--version').trim();
  expect(tarball.equals(await download(addressOf(`/sheaves-${version}.tgz`)))).toBe(true);

  const cwd = mkdtempSync(join(tmpdir(), 'sheaves-site-'));
  try {
    writeFileSync(join(cwd, 'package.json'), '{}');
    writeFileSync(join(cwd, 'sheaves.tgz'), tarball);
    execFileSync('npm', ['install', '--offline', '--silent', './sheaves.tgz'], { cwd });
    const printed = execFileSync(process.execPath, ['--print', "require('sheaves').uniq('aab').join()"], {
      cwd,
    });
    expect(String(printed)).toBe('a,b\n');
  } finally {
    rmSync(cwd, { recursive: true });
  }
});

describe('the picker', () => {
  async function tick(...paths) {
    await open('/pick.html');
    for (const path of paths) {
      await page.getByLabel('Find a function').fill(path);
      await page.getByRole('checkbox', { name: path, exact: true }).check();
    }
  }

  it.each([
    ['TypeScript module', [], 'utils.ts'],
    ['JavaScript module', ['--js'], 'utils.js'],
    ['Custom script', ['--script'], 'sheaves.custom.js'],
  ])('copies and downloads a %s, as the command prints it', async (format, flags, file) => {
    const expected = command('snippet', ...flags, 'chunk', 'maps/frequencies');
    await tick('chunk', 'maps/frequencies');
    await page.getByLabel(format).check();
    await page.getByRole('button', { name: 'Copy' }).click();
    await page.getByText('Copied.').waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(expected);

    const started = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Download' }).click();
    const saved = await started;
    expect([saved.suggestedFilename(), readFileSync(await saved.path(), 'utf8')]).toEqual([file, expected]);
  });

  it('says why two functions of one name cannot share a module', async () => {
    await tick('filter', 'maps/filter');
    await page.getByText('both called filter').waitFor();
    expect(await page.getByRole('button', { name: 'Copy' }).isDisabled()).toBe(true);
    await page.getByRole('button', { name: 'Remove filter' }).click();
    await page.getByLabel('Code').getByText('export function filter').waitFor();
  });

  it('says so when a snippet cannot be loaded, and tries again', async () => {
    await page.route('**/chunk.ts', (route) => route.abort(), { times: 1 });
    await tick('chunk');
    await page.getByRole('button', { name: 'Try again' }).click();
    await page.getByLabel('Code').getByText('export function chunk').waitFor();
    expect(await page.getByRole('status').innerText()).toBe('');
  });
});
