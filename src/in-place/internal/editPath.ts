// Follows a path to the object that is to change, and sees that the change reaches the data.
import { typeError } from '../../internal/errors/errors';
import { writeChild } from '../../internal/paths/editChild';
import { isObjectLike } from '../../internal/values/shapes';
import { accessorOf } from './accessors';
import { assertEditable } from './assertEditable';
import { readKey, writeKey } from './editKey';

/** The objects in which each key is looked up, from the root on, as far as there are any. The last key is not read. */
export function trailOf(root: object, keys: readonly unknown[]): object[] {
  const trail = [root];
  for (let depth = 0; depth < keys.length - 1; depth++) {
    const child = readKey(trail[depth], keys[depth]);
    if (!isObjectLike(child)) break;
    trail.push(child);
  }
  return trail;
}

/** Writes a value at a path, and makes the objects that are missing on the way. */
export function writeAtPath(caller: string, root: object, keys: readonly unknown[], value: unknown): void {
  const trail = trailOf(root, keys);
  editEnd(caller, trail, keys, (parent) => {
    // What is missing is built apart, so that the object sees a single write.
    const branch = keys.slice(trail.length).reduceRight((child, key) => {
      const holder = typeof key === 'number' ? [] : {};
      writeChild(caller, holder, key, child);
      return holder;
    }, value);
    writeKey(caller, parent, keys[trail.length - 1], branch);
  });
}

/** Edits the last object of a trail. Each copy that a getter gave on the way then goes back through its setter. */
export function editEnd(
  caller: string,
  trail: readonly object[],
  keys: readonly unknown[],
  edit: (parent: object) => void,
): void {
  const end = trail[trail.length - 1];
  assertEditable(caller, end);

  const copies: number[] = [];
  for (let depth = trail.length - 2; depth >= 0; depth--) {
    if (readKey(trail[depth], keys[depth]) === trail[depth + 1]) continue;
    const accessor = accessorOf(trail[depth], keys[depth]);
    if (accessor?.set) copies.push(depth);
    else if (accessor && !rejoinsData(trail, keys, depth)) throw lostEditError(caller, keys[depth]);
  }

  edit(end);
  for (const depth of copies) writeKey(caller, trail[depth], keys[depth], trail[depth + 1]);
}

/** Whether a copy leads on to an object that lasts, as a filtered list leads to its items. */
function rejoinsData(trail: readonly object[], keys: readonly unknown[], depth: number): boolean {
  const again = trailOf(trail[depth], keys.slice(depth));
  return again.some((object, steps) => steps > 0 && object === trail[depth + steps]);
}

export function lostEditError(caller: string, key: unknown): TypeError {
  return typeError(caller, 'a getter that gives a new object each time must have a setter', key);
}
