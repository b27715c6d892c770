import { isObject } from '../../internal/values/isObject';
import type { CopyPart } from './Blank';

/** Puts copies of a collection's contents in an empty Map, Set or array, past the methods of a subclass. */
export function fillContents(
  copy: object,
  source: object,
  kind: 'map' | 'set' | 'list',
  copyPart: CopyPart,
): void {
  let index = 0;
  for (const item of source as Iterable<unknown>) {
    if (kind === 'map') {
      const [key, value] = item as [unknown, unknown];
      Map.prototype.set.call(copy, isObject(key) ? copyPart(key) : key, copyPart(value, key));
    } else if (kind === 'set') {
      Set.prototype.add.call(copy, copyPart(item, item));
    } else {
      Array.prototype.push.call(copy, copyPart(item, index++));
    }
  }
}
