/** Freezes all that can be reached through properties, hidden ones too, and through Maps. */
export function freezeAll(root) {
  const parts = new Set([root]);
  for (const part of parts) {
    const children = Reflect.ownKeys(Object.freeze(part)).map((key) => part[key]);
    if (part instanceof Map) children.push(...part.values());
    for (const child of children) if (typeof child === 'object' && child !== null) parts.add(child);
  }
  return root;
}
