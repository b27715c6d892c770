import { typeError } from '../errors/typeError';

/** `difference` and `intersect` take any number of collections, and a twin that takes two would drop the rest. */
export function assertOneOther(caller: string, third: unknown): void {
  if (typeof third === 'object' && third !== null && Symbol.iterator in third) {
    throw typeError(caller, 'there must be no third collection', third, 'make one call for each');
  }
}
