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

export class PlainDataComparer {
  private parts = 0;
  private links: Map<object, object> | undefined = undefined;

  /** `pending` takes the pairs that are left to the caller, which count as equal here. */
  constructor(private readonly pending: unknown[]) {}

  /** The verdict on two objects, or `undefined` if they are of another kind. */
  compare(a: object, b: object, depth = 0): boolean | undefined {
    if (Array.isArray(a)) return Array.isArray(b) ? this.sameItems(a, b, depth) : undefined;
    if (isPlain(a)) return isPlain(b) ? this.sameProperties(a, b, depth) : undefined;
    return a instanceof Date && b instanceof Date ? Object.is(a.valueOf(), b.valueOf()) : undefined;
  }

  private sameItems(a: unknown[], b: unknown[], depth: number): boolean {
    if (a.length !== b.length) return false;
    if (this.isKnown(a, b, a.length)) return true;
    for (let index = 0; index < a.length; index++) {
      if (a[index] !== b[index] && !this.sameParts(a[index], b[index], depth)) return false;
    }
    return true;
  }

  private sameProperties(a: Properties, b: Properties, depth: number): boolean {
    const keys = Object.keys(b);
    if (this.isKnown(a, b, keys.length)) return true;
    let count = 0;
    for (const key in a) {
      if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
      if (key !== keys[count++] && !Object.prototype.propertyIsEnumerable.call(b, key)) return false;
      const left = a[key];
      const right = b[key];
      if (left !== right && !this.sameParts(left, right, depth)) return false;
    }
    if (count !== keys.length) return false;
    // Asking for symbols costs more than all the above, so it comes last.
    if (Object.getOwnPropertySymbols(a).length + Object.getOwnPropertySymbols(b).length === 0) return true;
    return this.sameSymbols(a, b, count);
  }

  /** Symbol keys are rare, so their values are only counted, and left to the caller. */
  private sameSymbols(a: Properties, b: Properties, stringCount: number): boolean {
    const symbols = ownKeys(a).slice(stringCount);
    for (const key of symbols) {
      if (!Object.prototype.propertyIsEnumerable.call(b, key)) return false;
      this.pending.push(a[key], b[key]);
    }
    this.isKnown(a, b, symbols.length);
    return ownKeys(b).length === stringCount + symbols.length;
  }

  private sameParts(a: unknown, b: unknown, depth: number): boolean {
    if (!isObject(a) || !isObject(b)) return Object.is(a, b);
    const verdict = depth < MAX_DEPTH ? this.compare(a, b, depth + 1) : undefined;
    if (verdict === undefined) this.pending.push(a, b);
    return verdict ?? true;
  }

  /** Whether a pair is already taken to be equal. If not, its parts are counted, and it may be from now on. */
  private isKnown(a: object, b: object, size: number): boolean {
    if (this.links && rootOf(a, this.links) === rootOf(b, this.links)) return true;
    this.parts += size + 1;
    if (this.parts > PARTS_PER_LINK) {
      this.parts = 0;
      this.links ??= new Map();
      this.links.set(rootOf(a, this.links), rootOf(b, this.links));
    }
    return false;
  }
}
