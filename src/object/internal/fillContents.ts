import type { CopyPart } from './Blank';
import { copiedItems } from './copiedItems';

/** Puts copies of a collection's contents in an empty Map, Set or array, past the methods of a subclass. */
export function fillContents(
  copy: object,
  source: object,
  kind: 'map' | 'set' | 'list',
  copyPart: CopyPart,
): void {
  for (const item of copiedItems(source, kind, copyPart)) {
    if (kind === 'map') Map.prototype.set.apply(copy, item as [unknown, unknown]);
    else if (kind === 'set') Set.prototype.add.call(copy, item);
    else Array.prototype.push.call(copy, item);
  }
}
