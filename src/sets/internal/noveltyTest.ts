import { KeySet } from '../../internal/KeySet';
import { MAX_SCANNED } from '../../internal/memberTest';

/** A test that passes each key the first time only. `expected` is how many it will be given, or 0 if unknown. */
export function noveltyTest(expected: number): (key: unknown) => boolean {
  if (expected > 0 && expected <= MAX_SCANNED) {
    const few: unknown[] = [];
    return (key) => !few.includes(key) && few.push(key) > 0;
  }
  const seen = new KeySet(expected);
  return (key) => seen.add(key);
}
