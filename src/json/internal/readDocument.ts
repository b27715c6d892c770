import { CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, OPEN_BRACE, OPEN_BRACKET, QUOTE } from './codes';
import { JsonScanner } from './JsonScanner';
import { syntaxError } from './syntaxError';
import { unexpected } from './unexpected';

/** Reads a whole JSON text, with a stack of its own in place of recursion. */
export function readDocument(
  text: string,
  bigInts: boolean,
  refuseDuplicates: boolean,
  maxDepth: number,
): unknown {
  const scanner = new JsonScanner(text, bigInts);
  // The items of all open arrays, one after another, so that each array is made once and at its exact size.
  const items: unknown[] = [];
  // What is open: a Map, or the position in `items` where an array starts. The document itself is -1.
  let open: Map<string, unknown> | number = -1;
  let key = '';
  const outer: (Map<string, unknown> | number)[] = [];
  const outerKeys: string[] = [];

  for (;;) {
    if (typeof open === 'object') {
      if (scanner.peek() !== QUOTE) throw unexpected(text, scanner.offset, 'a key in double quotes');
      const start = scanner.offset;
      key = scanner.readString();
      if (refuseDuplicates && open.has(key)) throw syntaxError(text, start, 'a new key', 'a duplicate key');
      if (scanner.peek() !== COLON) throw unexpected(text, scanner.offset, "':'");
      scanner.offset++;
    }

    const first = scanner.peek();
    let value: unknown;
    if (first === OPEN_BRACE || first === OPEN_BRACKET) {
      if (outer.length >= maxDepth)
        throw syntaxError(text, scanner.offset, `nesting within maxDepth (${maxDepth})`, 'one level more');
      const isMap = first === OPEN_BRACE;
      scanner.offset++;
      if (scanner.peek() !== (isMap ? CLOSE_BRACE : CLOSE_BRACKET)) {
        outer.push(open);
        outerKeys.push(key);
        open = isMap ? new Map() : items.length;
        continue;
      }
      scanner.offset++;
      value = isMap ? new Map() : [];
    } else {
      value = scanner.readScalar(first);
    }

    // Store the value. If that completes an array or a Map, store that too, and so on outwards.
    for (;;) {
      const next = scanner.peek();
      if (typeof open === 'object') {
        open.set(key, value);
        if (next === COMMA) break;
        if (next !== CLOSE_BRACE) throw unexpected(text, scanner.offset, "',' or '}'");
        value = open;
      } else if (open >= 0) {
        items.push(value);
        if (next === COMMA) break;
        if (next !== CLOSE_BRACKET) throw unexpected(text, scanner.offset, "',' or ']'");
        value = items.splice(open);
      } else {
        if (next >= 0) throw unexpected(text, scanner.offset, 'the end of the input');
        return value;
      }
      scanner.offset++;
      open = outer.pop()!;
      key = outerKeys.pop()!;
    }
    scanner.offset++;
  }
}
