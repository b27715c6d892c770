// The ways to start the suite in a host. Each gives the suite's report.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { resultOfPage } from '../../support/resultOfPage.js';
import { platformBinary } from './install.js';

const QUIET = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_COLOR: '1' };

/** Runs a program that prints the report. It must also end by itself, and with no error. */
export function inProgram(project, program, ...args) {
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    cwd: project,
    env: { ...process.env, ...QUIET, DENO_DIR: join(project, '.deno') },
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout: 300_000,
  });
  if (error) throw error;
  const output = `${stdout}\n${stderr}`;
  const [line, json] = /REPORT (.*)/.exec(output) ?? [];
  if (!line) throw new Error(`it printed no report:\n${output}`);
  const report = JSON.parse(json);
  if (status !== 0) report.failures.push(`the host ended with code ${status}:\n${output.replace(line, '')}`);
  return report;
}

/** Bundles an entry as an application's build would, and gives the bundle's path. */
export function bundle(project, entry, file, options) {
  const outfile = join(project, file);
  // Without `tsconfigRaw`, esbuild would find this repository's settings, and add "use strict".
  const settings = { bundle: true, format: 'esm', tsconfigRaw: {}, logLevel: 'error', ...options };
  buildSync({ entryPoints: [join(project, 'entries', entry)], outfile, ...settings });
  return outfile;
}

export function inBrowser(project, browser) {
  return resultOfPage(browser, {
    '/': '<!doctype html><script type="module" src="page.js"></script>',
    '/page.js': readFileSync(bundle(project, 'page.js', 'page.js')),
  });
}

export function inWorkerd(project, date) {
  bundle(project, 'worker.js', 'worker.js', { conditions: ['workerd', 'worker'] });
  const config = { name: 'suite', main: 'worker.js', no_bundle: true, compatibility_date: date };
  writeFileSync(join(project, 'wrangler.json'), JSON.stringify(config));
  const workerd = process.env.WORKERD_PATH || platformBinary('@cloudflare', 'bin/workerd');
  return inProgram(project, workerd, 'test', 'wrangler.json');
}
