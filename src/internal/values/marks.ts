// User interface libraries make their elements, contexts and wrapped components as plain objects, and mark them with a
// symbol under `$$typeof`.
import { isObjectLike } from './shapes';

/** @snippet omit */
export function isMarked(value: unknown): boolean {
  if (!isObjectLike(value) || !Object.prototype.hasOwnProperty.call(value, '$$typeof')) return false;
  return typeof Reflect.get(value, '$$typeof') === 'symbol';
}

/**
 * Whether a value is marked and is no element. It works by its identity, so whatever copies must share it.
 * @snippet omit
 */
export function isHandle(value: unknown): boolean {
  return isMarked(value) && !Object.hasOwn(value as object, 'props');
}

/**
 * Whether a merge must let `over` win whole, though both are of one kind. An unmarked object can patch a marked one.
 * @snippet omit
 */
export function replacesWhole(under: unknown, over: unknown): boolean {
  return isMarked(over) && (isMarked(under) || isHandle(over));
}
