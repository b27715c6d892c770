import { describeValue } from '../../internal/errors/describeValue';

export function assertCache(caller: string, cache: unknown): void {
  if (['get', 'set', 'has', 'delete'].some((method) => typeof Object(cache)[method] !== 'function')) {
    throw new TypeError(`${caller}: cache must have get, set, has and delete, got ${describeValue(cache)}`);
  }
}
