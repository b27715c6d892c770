import type { ConcurrencyOptions } from '../async/types';
import { assertLimit } from './assertLimit';
import { assertOptions } from './assertOptions';
import { assertSignal } from './assertSignal';

export function assertConcurrency(caller: string, options: ConcurrencyOptions): void {
  assertOptions(caller, options, '{ concurrency: 4 }');
  assertSignal(caller, options);
  const { concurrency = Infinity } = options;
  assertLimit(caller, concurrency);
}
