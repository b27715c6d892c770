// Compares arrays, plain objects and Dates by recursion, with no record of the pairs until the data is large. On
// records and on parsed JSON this is several times as fast as taking each object apart and remembering it.
import { isObject } from '../../internal/values/isObject';
import { isPlain } from '../../internal/values/isPlain';
import { ownKeys } from '../internal/ownKeys';
import { rootOf } from '../internal/rootOf';

/** Deeper pairs go back to the caller's list, so the call stack stays short. */
const MAX_DEPTH = 64;

/** One pair is remembered for this many parts. That is enough to end cycles and to bound the work on shared parts. */
const PARTS_PER_LINK = 256;

type Properties = Record<PropertyKey, unknown>;

interface Walk {
  /** Takes the pairs that are left to the caller, which count as equal here. */
  pending: unknown[];
  /** How many have been met since a pair was last remembered. */
  parts: number;
  links: Map<object, object> | undefined;
}

export function startWalk(pending: unknown[]): Walk {
  return { pending, parts: 0, links: undefined };
}

/** The verdict on two objects, or `undefined` if they are of another kind. */
export function fastIsEqual(a: object, b: object, walk: Walk, depth = 0): boolean | undefined {
  if (Array.isArray(a)) return Array.isArray(b) ? sameItems(a, b, walk, depth) : undefined;
  if (isPlain(a)) return isPlain(b) ? sameProperties(a, b, walk, depth) : undefined;
  return a instanceof Date && b instanceof Date ? Object.is(a.valueOf(), b.valueOf()) : undefined;
}

function sameItems(a: unknown[], b: unknown[], walk: Walk, depth: number): boolean {
  if (a.length !== b.length) return false;
  if (isKnown(a, b, walk, a.length)) return true;
  for (let index = 0; index < a.length; index++) {
    if (a[index] !== b[index] && !sameParts(a[index], b[index], walk, depth)) return false;
  }
  return true;
}

function sameProperties(a: Properties, b: Properties, walk: Walk, depth: number): boolean {
  const keys = Object.keys(b);
  if (isKnown(a, b, walk, keys.length)) return true;
  let count = 0;
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
    if (key !== keys[count++] && !Object.prototype.propertyIsEnumerable.call(b, key)) return false;
    const left = a[key];
    const right = b[key];
    if (left !== right && !sameParts(left, right, walk, depth)) return false;
  }
  if (count !== keys.length) return false;
  // Asking for symbols costs more than all the above, so it comes last.
  if (Object.getOwnPropertySymbols(a).length + Object.getOwnPropertySymbols(b).length === 0) return true;

  // Symbol keys are rare, so their values are only counted, and left to the caller.
  const symbols = ownKeys(a).slice(count);
  for (const key of symbols) {
    if (!Object.prototype.propertyIsEnumerable.call(b, key)) return false;
    walk.pending.push(a[key], b[key]);
  }
  isKnown(a, b, walk, symbols.length);
  return ownKeys(b).length === count + symbols.length;
}

function sameParts(a: unknown, b: unknown, walk: Walk, depth: number): boolean {
  if (!isObject(a) || !isObject(b)) return Object.is(a, b);
  const verdict = depth < MAX_DEPTH ? fastIsEqual(a, b, walk, depth + 1) : undefined;
  if (verdict === undefined) walk.pending.push(a, b);
  return verdict ?? true;
}

/** Whether a pair is already taken to be equal. If not, its parts are counted, and it may be from now on. */
function isKnown(a: object, b: object, walk: Walk, size: number): boolean {
  if (walk.links && rootOf(a, walk.links) === rootOf(b, walk.links)) return true;
  walk.parts += size + 1;
  if (walk.parts > PARTS_PER_LINK) {
    walk.parts = 0;
    walk.links ??= new Map();
    walk.links.set(rootOf(a, walk.links), rootOf(b, walk.links));
  }
  return false;
}
