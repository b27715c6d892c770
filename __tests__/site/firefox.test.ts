// The parts of the site that lean on the engine: workers, stacks and dialogs. Nothing can press Firefox's keys, so a
// page of the test's own opens the site in a frame, uses it, and posts what it saw.
import { toHash } from '../../docs/.vitepress/theme/playground/address.js';
import { openInFirefox } from '../support/firefox.js';
import { serve } from '../support/serve.js';
import { BASE, siteFile } from './builtSite';

const RUNS = [
  ["import { chunck } from 'sheaves'; chunck([1, 2], 1)", /"chunck"\. Did you mean chunk\? \(line 1\)$/],
  ['chunck([], 1)', /Did you mean chunk\? \(line 1\)$/],
  ['const b = null;\nb.x', /^TypeError: .* \(line 2\)$/],
  ['1;\nsetTimeout(() =>\nchunk([], 0));', /RangeError: chunk: .* \(line 3\)$/],
  ["1;\nvoid Promise.reject(new Error('late'))", /^Error: late \(line 2\)$/],
  ['await sleep(10); new SortedSet([3, 1])', /^SortedSet \{ 1, 3 \}$/],
  ['for (;;);', /^Stopped after 3 seconds\.$/],
];

/** Runs in Firefox. */
async function visit(base, hashes) {
  let frame;
  async function find(selector) {
    for (let tries = 0; tries < 600; tries++) {
      await new Promise((resolve) => setTimeout(resolve, 50));
      const element = frame.contentDocument.querySelector(selector);
      if (element) return element;
    }
    throw new Error(`${frame.src} has no ${selector}`);
  }
  function open(path) {
    frame?.remove();
    frame = Object.assign(document.createElement('iframe'), { src: base + path, width: 1200, height: 800 });
    document.body.append(frame);
  }

  const outputs = [];
  for (const hash of hashes) {
    open(`/playground.html${hash}`);
    (await find('.playground button:enabled')).click();
    outputs.push((await find('output[aria-busy="false"]')).innerText.trim());
  }

  open('/pick.html');
  (await find('[value="chunk"]')).click();
  await find('.picker .action:enabled');
  const picked = (await find('.picker pre')).textContent;

  (await find('[aria-label="Search"]')).click();
  const field = await find('dialog[open] input');
  field.value = 'dedupe by id';
  field.dispatchEvent(new Event('input'));
  return { outputs, picked, found: (await find('a.result strong')).textContent };
}

it('has a playground, a picker and a search that work in Firefox', async () => {
  const body = `<!doctype html><body><script type="module">
    const seen = await (${visit})('${BASE}', ${JSON.stringify(RUNS.map(([code]) => toHash(code)))}).catch(String);
    fetch('/result', { method: 'POST', body: JSON.stringify(seen) });
  </script>`;
  let resolve, reject;
  const result = new Promise((...settlers) => ([resolve, reject] = settlers));
  const server = await serve((path, sent) => {
    if (path === '/result') resolve(JSON.parse(sent));
    return path === '/' ? { body, headers: { 'Content-Type': 'text/html' } } : siteFile(path);
  });
  const firefox = openInFirefox(`${server.url}/`, reject);
  try {
    expect(await result).toEqual({
      outputs: RUNS.map(([, output]) => expect.stringMatching(output)),
      picked: expect.stringContaining('export function chunk<T>('),
      found: 'uniqBy',
    });
  } finally {
    await firefox.close();
    server.close();
  }
});
