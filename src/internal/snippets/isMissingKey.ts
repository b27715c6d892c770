import { missingRank } from '../order/missing';

export function isMissingKey(_caller: string, value: unknown): boolean {
  return missingRank(value) > 0;
}
