import { adviceForAsync } from '../errors/adviceForAsync';
import { typeError } from '../errors/typeError';

/**
 * Checks the first argument of a container that has options. Other libraries take a limit, a comparator or the
 * options first, so the message shows where `options` go.
 */
export function assertContents(caller: string, contents: unknown, name: string, options: string): void {
  if (typeof (contents as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] !== 'function') {
    const advice = adviceForAsync(contents) ?? `write new ${caller}(${name}, ${options})`;
    throw typeError(caller, `${name} must be iterable`, contents, advice);
  }
}
