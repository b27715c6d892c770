import { isPlain } from '../../internal/values/shapes';
import type { DeepChange } from './DeepChange';

/**
 * Replays a list of changes on nested plain objects, arrays and Maps. Each change copies what is on its path.
 *
 * An `'add'` to an array inserts. Removals from one array that follow each other in ascending order name positions as
 * they were before the first. A path through something that is not there throws.
 *
 * @example
 * applyDiff({ rows: 4, tags: ['dry'] }, [{ type: 'remove', path: ['tags', 0] }]); // => { rows: 4, tags: [] }
 */
export function applyDiff<T>(before: T, changes: Iterable<DeepChange>): T {
  /** `shift` is how many items the changes just before have removed from the same array, at lower positions. */
  function apply(value: unknown, { type, path, after }: DeepChange, shift: number): unknown {
    if (path.length === 0) return type === 'remove' ? undefined : after;
    const [key, ...rest] = path;
    // Every level above the last is only changed.
    const action = rest.length === 0 ? type : 'change';
    const changed = (child: unknown): unknown => apply(child, { type, path: rest, after }, shift);

    if (Array.isArray(value)) {
      const index = action === 'remove' ? Number(key) - shift : Number(key);
      const last = action === 'add' ? value.length : value.length - 1;
      if (!Number.isInteger(index) || index < 0 || index > last) {
        throw new RangeError('applyDiff: a position must be inside its array');
      }
      const inserted = action === 'remove' ? [] : [changed(value[index])];
      return [...value.slice(0, index), ...inserted, ...value.slice(action === 'add' ? index : index + 1)];
    }
    if (value instanceof Map) {
      const copy = new Map(value);
      if (action === 'remove') copy.delete(key);
      else copy.set(key, changed(value.get(key)));
      return copy;
    }
    if (!isPlain(value)) {
      throw new TypeError('applyDiff: a path must go through plain objects, arrays and Maps');
    }
    const name = key as PropertyKey;
    const child = changed(Object.hasOwn(value, name) ? value[name] : undefined);
    const copy: typeof value = { ...value, [name]: child };
    if (action === 'remove') delete copy[name];
    return Object.setPrototypeOf(copy, Object.getPrototypeOf(value));
  }

  function removesLaterItem({ type, path }: DeepChange, previous: DeepChange): boolean {
    if (type !== 'remove' || previous.type !== 'remove' || path.length !== previous.path.length) return false;
    const [index, earlier] = [path.at(-1), previous.path.at(-1)];
    if (typeof index !== 'number' || typeof earlier !== 'number' || index <= earlier) return false;
    return path.slice(0, -1).every((key, depth) => Object.is(key, previous.path[depth]));
  }

  let result: unknown = before;
  let previous: DeepChange | undefined;
  let shift = 0;
  for (const change of changes) {
    shift = previous && removesLaterItem(change, previous) ? shift + 1 : 0;
    result = apply(result, change, shift);
    previous = change;
  }
  return result as T;
}
