import { assertCount } from '../../internal/checks/numbers';
import { assertOptions } from '../../internal/checks/options';
import { typeError } from '../../internal/errors/errors';

/** What other libraries call the capacity. To pass over one would leave the container without a bound. */
const OTHER_NAMES = ['max', 'maxSize', 'maxLength', 'maxlen'];

/** The option `capacity`, or `Infinity`. */
export function readCapacity(caller: string, options: { capacity?: number } | undefined): number {
  if (options === undefined) return Infinity;
  assertOptions(caller, options, '{ capacity: 100 }');
  const { capacity } = options;
  if (capacity !== undefined) {
    assertCount(caller, capacity, 'capacity');
    return capacity;
  }
  const name = OTHER_NAMES.find((name) => Reflect.get(options, name) !== undefined);
  if (name) throw typeError(caller, 'the limit must be named capacity', name, 'write { capacity: 100 }');
  return Infinity;
}
