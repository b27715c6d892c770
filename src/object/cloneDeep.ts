import { fastBlankOf } from './fast/blankOf';
import { blankOf } from './internal/blankOf';
import { copyGraph } from './internal/copyGraph';

/**
 * Copies a value and everything in it, so that no change to the copy shows in the original.
 *
 * It copies arrays, plain objects, Maps (their keys too), Sets, Dates, RegExps, Errors, URLs, Headers, FormData, binary
 * data and containers. An instance of a class keeps its prototype and gets copies of its own enumerable properties: its
 * constructor is not run, and `#private` fields need {@link cloneDeepWith}. A getter is read once, and its value stored.
 * An array keeps properties besides its items if it is a RegExp's match or of a subclass. A typed array gets a buffer of
 * its own, with just the bytes that it covers. What cannot be looked into, such as a function, a Promise, a Blob or
 * a DOM node, is shared with the original. So is an object with a symbol under `$$typeof` and no `props`, such as a UI
 * library's context. An observable or a draft of a Map or a Set becomes the built-in.
 *
 * Cycles and shared references keep their shape. O(n), plus the time that containers take to fill.
 *
 * @param value - The value to copy.
 * @returns A copy that {@link isEqual} finds equal to the value.
 * @keywords deep copy, deepcopy, duplicate an object, snapshot, structuredClone
 * @example
 * const field = { crops: new Map([['oat', { rows: 4 }]]) };
 * const copy = cloneDeep(field);
 * copy.crops.get('oat').rows = 9;
 * field.crops.get('oat').rows; // => 4
 */
export function cloneDeep<T>(value: T): T {
  return copyGraph(value, (part) => {
    const tuned = fastBlankOf(part);
    if (tuned) return tuned;
    return blankOf(part);
  }) as T;
}
