import { ownKeys } from '../../internal/objects/ownKeys';

/** An object's own enumerable properties, those under symbols included. */
export function propertiesOf(object: object): Map<PropertyKey, unknown> {
  return new Map(ownKeys(object).map((key) => [key, object[key as never]]));
}
