// Writes the table of the ways in, in docs/getting-started.md, from the recorded sizes.
import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { RECORDED_SIZES } from './bundle.js';

const PAGE = 'docs/getting-started.md';

export async function renderWaysIn() {
  const sizes = JSON.parse(readFileSync(RECORDED_SIZES, 'utf8'));
  const kb = (label) => `${(sizes[label] / 1000).toFixed(1)} KB`;
  const table = `
| Way | Size | Gives up |
| --- | --- | --- |
| [\`sheaves\`](#import) | ${kb('common from sheaves')} | Nothing |
| [\`sheaves/lite\`](#the-fewest-bytes) | ${kb('common from sheaves/lite')} | Containers, namespaces, and what snippets give up |
| [\`sheaves.min.js\`](#script-tag) | ${kb('dist/sheaves.min.js')}, whole | Loading only what you use |
| [\`sheaves.core.min.js\`](#script-tag) | ${kb('dist/sheaves.core.min.js')}, whole | Containers, namespaces, JSON, concurrency and chains |
| [A custom script](#script-tag) | ${kb('common as a custom script')}, not minified | Containers, and what snippets give up |
| [Snippets](#snippets) | ${kb('common from sheaves/lite')} | Containers, updates, most checks, property names as keys, and data that is not plain |

Sizes are gzipped. All but the whole scripts are of [twenty common functions](performance.md#bundle-size), minified by esbuild.

`;
  const text = readFileSync(PAGE, 'utf8').replace(
    /(?<=<!-- Generated from the recorded sizes -->\n)[^]*?(?=<!-- End of the table -->)/,
    () => table,
  );
  return new Map([[PAGE, await format(text, { ...(await resolveConfig(PAGE)), filepath: PAGE })]]);
}
