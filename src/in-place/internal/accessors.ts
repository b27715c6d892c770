// The getters and setters that the in-place functions go through. A write beside one would be lost.
import { isContainer } from '../../internal/paths/containers';
import { isNativeMap } from '../../internal/paths/isNativeMap';

/** The accessor that a key names, the object's own or its class's. The keys of a Map or a container name none. */
export function accessorOf(object: object, key: unknown): PropertyDescriptor | undefined {
  if (isNativeMap(object) || isContainer(object)) return undefined;
  for (const owner of [object, ...classesOf(object)]) {
    const property = Object.getOwnPropertyDescriptor(owner, key as PropertyKey);
    if (property) return 'value' in property ? undefined : property;
  }
  return undefined;
}

/** The accessor that an object has from its class, under any key but the two that lead to a prototype. */
export function classAccessorOf(object: object, key: unknown): PropertyDescriptor | undefined {
  if (Object.getPrototypeOf(object) === Object.prototype) return undefined;
  const accessor = accessorOf(object, key);
  if (!accessor || Object.hasOwn(object, key as PropertyKey)) return undefined;
  return ['__proto__', 'constructor'].includes(String(key)) ? undefined : accessor;
}

/**
 * Whether an object's class has setters. Such an object is a front for data that it keeps elsewhere, as a document of
 * a database library and each nested part of it are.
 */
export function isFront(object: object): boolean {
  return classesOf(object).some((prototype) =>
    Object.values(Object.getOwnPropertyDescriptors(prototype)).some(({ set }) => set),
  );
}

/** An object's prototypes, nearest first, without the `Object.prototype` of any realm. */
function classesOf(object: object): object[] {
  const prototypes = [];
  let prototype = Object.getPrototypeOf(object);
  while (prototype && !Object.hasOwn(prototype, 'isPrototypeOf')) {
    prototypes.push(prototype);
    prototype = Object.getPrototypeOf(prototype);
  }
  return prototypes;
}
