import { assertOptions } from '../../internal/checks/options';

/** Whether the options of a loop ask for it to go backwards. */
export function readReverse(caller: string, options: { reverse?: boolean } | undefined): boolean {
  if (options === undefined) return false;
  assertOptions(caller, options, '{ reverse: true }');
  return Boolean(options.reverse);
}
