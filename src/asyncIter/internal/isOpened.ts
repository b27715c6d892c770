import { isSource } from '../../internal/async/sources';
import type { AsyncSource } from '../../internal/async/types';

/** Whether `flatMap` reads a result item by item. */
export function isOpened(result: unknown): result is AsyncSource<unknown> {
  return typeof result !== 'string' && isSource(result);
}
