import { inspect } from 'node:util';
import fc from 'fast-check';
import * as library from '../../src';
import { snippetOf } from './snippetOf';

/** Text tells apart what Jest's equality does not, such as the order of keys. */
const shown = (value) => inspect(value, { depth: null, maxArrayLength: null });

/** Holds a snippet to the package on generated arguments. `read` turns a lazy result into data. */
export function expectSnippetAgrees(id, arbitraries, read = (result) => result) {
  const snippet = snippetOf(id);
  const packaged = id.split('.').reduce((scope, name) => scope[name], library);
  fc.assert(
    fc.property(fc.tuple(...arbitraries), (args) => {
      expect(shown(read(snippet(...args)))).toBe(shown(read(packaged(...args))));
    }),
  );
}
