import { missingRank } from '../order/missingRank';

export function isMissingKey(_caller: string, value: unknown): boolean {
  return missingRank(value) > 0;
}
