import { isObjectLike } from '../../internal/values/shapes';
import type { CopyPart } from './Blank';

/** Copies of a collection's items, which for a map are `[key, value]` pairs. */
export function copiedItems(source: object, kind: 'map' | 'set' | 'list', copyPart: CopyPart): unknown[] {
  return [...(source as Iterable<unknown>)].map((item, index) => {
    if (kind !== 'map') return copyPart(item, kind === 'set' ? item : index);
    const [key, part] = item as [unknown, unknown];
    return [isObjectLike(key) ? copyPart(key) : key, copyPart(part, key)];
  });
}
