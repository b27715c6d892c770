import { typeError } from '../../internal/errors/errors';

export function assertSteps(caller: string, fns: readonly unknown[]): void {
  for (const fn of fns) {
    if (typeof fn === 'function') continue;
    const advice = Array.isArray(fn) ? 'spread it, as in ...steps' : undefined;
    throw typeError(caller, 'a step must be a function', fn, advice);
  }
}
