type OrderedJson = null | boolean | number | string | OrderedJson[] | Map<string, OrderedJson>;

/**
 * Reads JSON with every object as a `Map`, so that keys stay in the order of the document. `JSON.parse` moves
 * integer-like keys to the front.
 *
 * It takes a string and no options, and skips a byte-order mark. Numbers and errors are those of `JSON.parse`, so a
 * huge integer is rounded, and thousands of levels overflow the stack.
 *
 * @example
 * [...parseJson('{"z": 1, "7": 2, "a": 3}').keys()]; // => ['z', '7', 'a']
 */
export function parseJson(text: string): OrderedJson {
  const json = text.replace(/^\ufeff/, '');
  // Parsed as it is first, so that an error points into the caller's own text.
  JSON.parse(json);

  // A key that starts with an underscore is not integer-like, and keeps its place.
  const prefixed = json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"(\s*:)?/g, (string, colon) =>
    colon ? `"_${string.slice(1)}` : string,
  );
  return JSON.parse(prefixed, (_, value) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return new Map(Object.entries(value).map(([key, member]) => [key.slice(1), member]));
  });
}
