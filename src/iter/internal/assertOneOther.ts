import { typeError } from '../../internal/errors/typeError';

/** The eager twin takes any number of collections, so a third would be dropped here in silence. */
export function assertOneOther(caller: string, third: unknown): void {
  if (typeof third === 'object' && third !== null && Symbol.iterator in third) {
    throw typeError(caller, 'there must be no third collection', third, 'make one call for each');
  }
}
