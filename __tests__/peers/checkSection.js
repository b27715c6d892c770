// Holds one section of docs/coming-from-other-packages.md to the built package and the real peer.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { rowsUnder } from '../support/guideTables.js';

export * as S from '../../dist/esm/index.js';
export const same = assert.deepEqual;

const { dependencies } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));

/** `checks` has a test for each row, under the text of its first cell. The heading names the installed major version. */
export function checkSection(peer, checks) {
  describe(peer, () => {
    it('has a check for each row', () => {
      const rows = rowsUnder('docs/coming-from-other-packages.md', `${peer} ${parseInt(dependencies[peer])}`);
      same(
        Object.keys(checks),
        rows.map(([first]) => first.replaceAll('`', '')),
      );
    });
    for (const [row, check] of Object.entries(checks)) it(row, check);
  });
}
