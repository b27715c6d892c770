import { examplesOf } from '../scripts/lib/docs.js';
import { compileExample } from '../scripts/lib/examples.js';
import { listExports } from '../scripts/lib/layout.js';
import { runExample } from '../scripts/lib/runExample.js';
import * as library from '../src';

const same = (actual, expected) => expect(actual).toStrictEqual(expected);
const run = (code) => runExample(compileExample(code), library, same);

describe('the examples in the doc comments', () => {
  it.each(listExports().map((entry) => [`${entry.folder}/${entry.name}`, entry]))('%s', async (_, entry) => {
    const examples = examplesOf(entry);
    expect(examples.join()).toContain('// =>');
    for (const example of examples) await run(example);
  });
});

describe('the runner of examples', () => {
  it('reads a result that spans lines', () => run('[1, 2];\n// => [\n//   1, 2,\n// ]'));

  it.each([
    ['a wrong result', '1 + 1; // => 3'],
    ['an error that does not come', '1 + 1; // => throws TypeError'],
    ['a result that is never reached', 'if (false) {\n1; // => 1\n}'],
    ['a result that follows no expression', 'const n = 1; // => 1'],
  ])('fails on %s', async (_, code) => {
    await expect(async () => run(code)).rejects.toThrow();
  });
});
