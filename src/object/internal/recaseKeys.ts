import { assertOptions } from '../../internal/checks/options';
import type { CaseOptions } from '../../string/camelCase';
import { renameKeys } from './renameKeys';

/** A deep copy whose keys `toCase` has rewritten, all but the `_` and `$` that they start with. */
export function recaseKeys(
  caller: string,
  value: unknown,
  options: CaseOptions | number,
  toCase: (text: string, options: CaseOptions) => string,
): unknown {
  const settings = typeof options === 'number' ? {} : options;
  assertOptions(caller, settings, '{ splitDigits: false }');

  // The rows of a list repeat the same few keys.
  const newKeys = new Map<string, string>();
  return renameKeys(caller, value, (_, key) => {
    let newKey = newKeys.get(key);
    if (newKey === undefined) {
      const start = key.search(/[^_$]|$/);
      newKey = key.slice(0, start) + toCase(key.slice(start), settings);
      newKeys.set(key, newKey);
    }
    return newKey;
  });
}
