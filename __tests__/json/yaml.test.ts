import fc from 'fast-check';
import YAML from 'yaml';
import { Deque } from '../../src/collections/Deque';
import { OrderedMap } from '../../src/collections/OrderedMap';
import { parseJson } from '../../src/json/parseJson';
import { stringifyJson } from '../../src/json/stringifyJson';
import { setIn } from '../../src/object/setIn';
import { toNative } from '../../src/object/toNative';
import { orderedText } from './texts';

describe('the YAML recipe', () => {
  it('keeps the order of keys through an edit that adds a container', () => {
    const document = YAML.parse('pages:\n  500: error\n  404: missing\n', { mapAsMap: true });
    const ports = new OrderedMap([
      [443, new Deque(['tls'])],
      [80, 'plain'],
    ]);
    expect(YAML.stringify(toNative(setIn(document, ['pages', 200], ports)))).toBe(
      'pages:\n  500: error\n  404: missing\n  200:\n    443:\n      - tls\n    80: plain\n',
    );
  });

  it('takes JSON to YAML and back with every key in its place', () => {
    fc.assert(
      fc.property(orderedText, (text) => {
        const yaml = YAML.stringify(toNative(parseJson(text)));
        expect(stringifyJson(YAML.parse(yaml, { mapAsMap: true }))).toBe(text);
      }),
    );
  });
});
