import { typeError } from '../errors/typeError';

export function assertRandom(
  caller: string,
  random: unknown,
  advice = 'for a seed, pass seededRandom(seed)',
): void {
  if (typeof random !== 'function') throw typeError(caller, 'random must be a function', random, advice);
}
