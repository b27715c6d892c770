import { readFileSync } from 'node:fs';
import { launchChromium, serve } from '../support/chromium';

const LINES = ['😀 naïve', '', '終'];
const FILES = {
  '/': '<script src="sheaves.min.js"></script>',
  '/sheaves.min.js': readFileSync('dist/sheaves.min.js'),
  '/clean.txt': Buffer.from(LINES.join('\n')),
  '/marked.txt': Buffer.from(`\uFEFF${LINES.join('\r\n')}\r\n`),
  '/utf-16le.txt': Buffer.from(`\uFEFF${LINES.join('\r\n')}`, 'utf16le'),
  '/utf-16be.txt': Buffer.from(`\uFEFF${LINES.join('\r')}\r`, 'utf16le').swap16(),
  '/legacy.txt': Buffer.from('caf\xe9 \x80', 'latin1'),
};

let browser;
let server;
let page;
beforeAll(async () => {
  browser = await launchChromium();
  server = await serve((path) => {
    const type = path === '/' ? 'text/html' : path.endsWith('.js') ? 'text/javascript' : 'text/plain';
    return path in FILES && { body: FILES[path], headers: { 'Content-Type': type } };
  });
  page = await browser.newPage();
  await page.goto(server.url);
  // As in the browsers that cannot iterate a stream.
  await page.evaluate(() => delete ReadableStream.prototype[Symbol.asyncIterator]);
});
afterAll(async () => {
  await browser?.close();
  server?.close();
});

const fetchLines = (path, options) =>
  page.evaluate(
    async ([path, options]) => {
      const { asyncIter } = window.Sheaves;
      return asyncIter.toArray(asyncIter.lines((await fetch(path)).body, options));
    },
    [path, options],
  );

describe('in Chromium', () => {
  it.each(['/clean.txt', '/marked.txt', '/utf-16le.txt', '/utf-16be.txt'])(
    'asyncIter.lines reads %s from a response, and in pieces of every size',
    async (path) => {
      expect(await fetchLines(path)).toEqual(LINES);
      const bySize = await page.evaluate(
        (bytes) => {
          const { asyncIter, chunk } = window.Sheaves;
          const streamOf = (size) =>
            asyncIter.toStream(chunk(bytes, size).map((part) => Uint8Array.from(part)));
          return Promise.all(
            bytes.map((_, index) => asyncIter.toArray(asyncIter.lines(streamOf(index + 1)))),
          );
        },
        [...FILES[path]],
      );
      expect(bySize).toEqual(Array(FILES[path].length).fill(LINES));
    },
  );

  it('asyncIter.lines asks for the encoding of a legacy file, and then reads it', async () => {
    await expect(fetchLines('/legacy.txt')).rejects.toThrow(/must be valid utf-8.*set the encoding option/);
    expect(await fetchLines('/legacy.txt', { encoding: 'windows-1252' })).toEqual(['café €']);
  });

  it('an abort cancels and unlocks a stream that has gone silent', async () => {
    const outcome = await page.evaluate(async () => {
      const { asyncIter } = window.Sheaves;
      const controller = new AbortController();
      let cancelled = 0;
      const stream = new ReadableStream(
        { pull: () => controller.abort(), cancel: () => void cancelled++ },
        { highWaterMark: 0 },
      );
      const error = await asyncIter
        .forEach(asyncIter.lines(stream), String, controller)
        .catch(({ name }) => name);
      return { error, cancelled, locked: stream.locked };
    });
    expect(outcome).toEqual({ error: 'AbortError', cancelled: 1, locked: false });
  });

  it("fetch takes a callback's signal, and is stopped by it", async () => {
    const outcome = await page.evaluate(async () => {
      let request;
      const task = (path, _, signal) =>
        path ? (request = fetch(path, { signal })) : Promise.reject('failed');
      await window.Sheaves.mapAsync(['/clean.txt', ''], task).catch(() => {});
      return request.catch((reason) => reason);
    });
    expect(outcome).toBe('failed');
  });
});
