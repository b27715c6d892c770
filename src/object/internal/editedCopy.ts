import { isNested } from './isNested';

type Key = string | number;
type Copy = Record<Key, unknown>;

/**
 * Copies nested data, and lets `edit` change each property and item of the copy: in the order of the document, but
 * after all that lies within it. An object that is reached twice is copied once, so cycles keep their shape.
 */
export function editedCopy(value: object, edit: (parent: Copy, key: Key) => void): unknown {
  const copies = new Map<object, Copy>();
  const open: { copy: Copy; keys: Key[]; next: number }[] = [];
  const enter = (source: object): void => {
    const copy = Array.isArray(source) ? [...source] : { ...source };
    copies.set(source, copy);
    open.push({ copy, keys: Array.isArray(copy) ? [...copy.keys()] : Object.keys(copy), next: 0 });
  };

  enter(value);
  while (open.length > 0) {
    const level = open[open.length - 1];
    if (level.next === level.keys.length) {
      open.pop();
      continue;
    }
    const key = level.keys[level.next];
    const part = level.copy[key];
    if (isNested(part)) {
      if (!copies.has(part)) {
        // This key comes up again once the part is finished.
        enter(part);
        continue;
      }
      level.copy[key] = copies.get(part);
    }
    edit(level.copy, key);
    level.next++;
  }
  return copies.get(value);
}
