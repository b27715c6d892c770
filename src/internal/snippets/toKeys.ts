/** Splits `'a.b[0]["c.d"]'` into `['a', 'b', 0, 'c.d']`. */
export function toKeys(path: string | readonly PropertyKey[]): readonly PropertyKey[] {
  if (typeof path !== 'string') return path;
  // Each step is `.name`, `[key]` or `["key"]`, once a first name has its dot too.
  const step = /\.([^.[]*)|\[(["']?)(.*?)\2]/gs;
  const dotted = path.startsWith('[') ? path : `.${path}`;
  return Array.from(dotted.matchAll(step), ([, name, quote, key = '']) => {
    if (name !== undefined) return name;
    const isIndex = !quote && /^(0|-?[1-9]\d*)$/.test(key);
    return isIndex ? Number(key) : key;
  });
}
