/** The object that stands for all those taken to equal this one (union-find, with path splitting). */
export function rootOf(value: object, links: Map<object, object>): object {
  let root = value;
  for (let next = links.get(root); next; next = links.get(root)) {
    links.set(root, links.get(next) ?? next);
    root = next;
  }
  return root;
}
