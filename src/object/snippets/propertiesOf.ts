/** The own enumerable properties, those under symbols too. */
export function propertiesOf(object: object): Map<PropertyKey, unknown> {
  const keys = Reflect.ownKeys({ ...object });
  return new Map(keys.map((key) => [key, Reflect.get(object, key)]));
}
