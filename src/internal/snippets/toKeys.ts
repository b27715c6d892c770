/** Splits `'a.b[0]["c.d"]'` into `['a', 'b', 0, 'c.d']`. */
export function toKeys(path: string | readonly PropertyKey[]): readonly PropertyKey[] {
  if (typeof path !== 'string') return path;
  const steps = (path.startsWith('[') ? path : `.${path}`).matchAll(/\.([^.[]*)|\[(["']?)(.*?)\2]/gs);
  return Array.from(steps, ([, name, quote, key = '']) => {
    const isIndex = !quote && /^(0|-?[1-9]\d*)$/.test(key);
    return name ?? (isIndex ? Number(key) : key);
  });
}
