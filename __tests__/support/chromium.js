import { chromium } from 'playwright-core';
import { findProgram } from './findProgram.js';

export { serve } from './serve.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome', 'chrome.exe'];

/** Starts the browser that CHROMIUM_PATH names, or else the first one on PATH. It reaches only this machine. */
export function launchChromium() {
  return chromium.launch({
    executablePath: findProgram('CHROMIUM_PATH', NAMES),
    args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost'],
  });
}
