import { clusters } from '../../internal/text/clusters';

/** The characters that were asked for, or `undefined` for white space. */
export function charactersToTrim(
  caller: string,
  characters?: string | readonly string[],
): Set<string> | undefined {
  if (typeof characters !== 'string' && !Array.isArray(characters)) return undefined;
  return new Set([characters].flat().flatMap((part) => clusters(caller, part)));
}
