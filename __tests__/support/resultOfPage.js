import { launchChromium } from './chromium.js';
import { openInFirefox } from './firefox.js';
import { serve } from './serve.js';

const PATIENCE = 110_000;
const OPENERS = { chromium: openInChromium, firefox: openInFirefox };

export const BROWSERS = Object.keys(OPENERS);

/**
 * Opens `/` in one of `BROWSERS`, and gives the JSON that the page posts to `/result`. `files` holds the text of each
 * path. All are served under a strict content security policy, so a page can neither inline a script nor evaluate one.
 */
export async function resultOfPage(name, files) {
  let resolve, reject;
  const result = new Promise((...settlers) => ([resolve, reject] = settlers));
  const server = await serve((path, sent) => {
    if (path === '/result') resolve(sent);
    const headers = {
      'Content-Type': `${/\.m?js$/.test(path) ? 'text/javascript' : 'text/html'}; charset=utf-8`,
      'Content-Security-Policy': "default-src 'self'",
    };
    return Object.hasOwn(files, path) && { body: files[path], headers };
  });
  const timer = setTimeout(reject, PATIENCE, new Error(`The page in ${name} posted no result`));
  let browser;
  try {
    browser = await OPENERS[name](`${server.url}/`, reject);
    return JSON.parse(await result);
  } finally {
    clearTimeout(timer);
    await browser?.close();
    server.close();
  }
}

async function openInChromium(url, onFailure) {
  const browser = await launchChromium();
  browser
    .newPage()
    .then((page) => page.on('pageerror', onFailure).goto(url))
    .catch(onFailure);
  return browser;
}
