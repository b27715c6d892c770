import { isPlain } from '../../internal/values/shapes';

/** The keys that the first step of a path names. A path that cannot be followed is refused, and not skipped. */
export function keysForStep(
  caller: string,
  node: object,
  [step, ...rest]: readonly PropertyKey[],
): PropertyKey[] {
  if (step === undefined) throw new TypeError(`${caller}: a path must not be empty`);
  let key = typeof step === 'number' ? String(step) : step;
  if (Array.isArray(node)) {
    const isIndex = /^(0|-?[1-9]\d*)$/.test(String(step));
    if (!isIndex && step !== '*') throw new TypeError(`${caller}: an array takes an index or *`);
    if (rest.length === 0) throw new TypeError(`${caller}: a path must not end at an array's item`);
    if (Number(step) < 0) key = String(Number(step) + node.length);
  } else if (!isPlain(node)) {
    throw new TypeError(`${caller}: a path must go through plain objects and arrays`);
  }
  if (step === '*') return Reflect.ownKeys({ ...node });
  return Object.hasOwn(node, key) ? [key] : [];
}
