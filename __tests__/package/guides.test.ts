import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { compileExample } from '../../scripts/lib/examples.js';
import { consumer, node, write } from './support/consumer';

const pages = ['README.md', ...readdirSync('docs').map((file) => `docs/${file}`)].filter((file) =>
  file.endsWith('.md'),
);

/** A page's `js` blocks make one ES module, and its `cjs` blocks one CommonJS file. */
const programs = pages.flatMap((page) =>
  ['js', 'cjs'].flatMap((language) => {
    const blocks = readFileSync(page, 'utf8').matchAll(
      new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'),
    );
    const code = Array.from(blocks, (block) => block[1]).join('\n');
    return code ? [[page, language, code]] : [];
  }),
);

beforeAll(() => symlinkSync(resolve('node_modules/yaml'), `${consumer}/node_modules/yaml`, 'junction'));

it.each(programs)('%s has %s code that gives the results that it shows', (page, language, code) => {
  const { body, checks } = compileExample(code);
  const checker = write(
    'checker.cjs',
    `let checked = 0;
    globalThis.__same = (actual, expected) => (checked++, require('node:assert').deepStrictEqual(actual, expected));
    process.on('exit', () => console.log('\\n' + checked));`,
  );
  const printed = node('--require', checker, write(`guides/${page}.${language}`, body));
  expect(checks).toBeGreaterThan(0);
  expect(Number(printed.trim().split('\n').at(-1))).toBeGreaterThanOrEqual(checks);
});
