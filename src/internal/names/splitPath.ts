/** The keys of a path such as `'a.b[0]["c.d"]'`, or `undefined` if it is malformed. */
export function splitPath(path: string): (string | number)[] | undefined {
  const text = path[0] === '[' ? path : `.${path}`;
  const step = /\.([^.[]*)|\[(?:"([^"]*)"|'([^']*)'|([^\]"']+))]/y;
  const keys: (string | number)[] = [];

  while (step.lastIndex < text.length) {
    const match = step.exec(text);
    if (!match) return undefined;
    const [, name, doubleQuoted, singleQuoted, bare = ''] = match;
    const isIndex = Number.isInteger(+bare) && String(parseInt(bare)) === bare;
    keys.push(name ?? doubleQuoted ?? singleQuoted ?? (isIndex ? +bare : bare));
  }
  return keys;
}
