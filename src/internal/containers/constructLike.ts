export type ContainerClass = new (items: undefined, options: never) => object;

/**
 * Makes an instance of a container's own class, which may be a subclass of `Base` with any parameters at all.
 *
 * The subclass's constructor runs where it can, since nothing else creates its `#fields`. It may have ignored the
 * options or added items, so the caller replaces the state that belongs to `Base`.
 */
export function constructLike<C extends object>(original: C, Base: ContainerClass, options?: object): C {
  const Class = original.constructor;
  for (const args of [[undefined, options], []]) {
    try {
      return Reflect.construct(Class, args);
    } catch {
      // It needs arguments that only its author knows.
    }
  }
  return Reflect.construct(Base, [undefined, options], Class);
}
