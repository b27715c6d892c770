/** Maps within Maps, a level for each argument. */
const argumentTree = new Map<unknown, unknown>();

/** A lone argument is its own key. For any other list, the key is the node that it leads to in the tree. */
export function argumentsKey(...args: unknown[]): unknown {
  if (args.length === 1) return args[0];
  let node = argumentTree;
  for (const arg of args) {
    if (!node.has(arg)) node.set(arg, new Map());
    node = node.get(arg) as typeof node;
  }
  return node;
}
