// Copying a container whose class is a user's own, with parameters and fields that the library knows nothing of.
import { constructLike, type ContainerClass } from '../../internal/containers/constructLike';

type Fields = Record<string, unknown>;

/**
 * An empty container of the original's class, with the options given.
 *
 * What a subclass's constructor makes stays the copy's own: an index that it keeps up in `set`, or the listeners that
 * it binds to the copy, which `listenersOf` reads. What it could not make, for want of its arguments, comes from the
 * original.
 */
export function blankCopy<C extends { size: number; clear(): void }>(
  original: C,
  Base: ContainerClass,
  options: object | undefined,
  listenersOf: (copy: C) => object | undefined,
): C {
  if (original.constructor === Base) return new Base(undefined, options as never) as C;

  // A constructor of several parameters that never looks at the options took them for something else.
  let hasItsArguments = original.constructor.length <= 1;
  const get = (target: object, name: PropertyKey): unknown => {
    hasItsArguments = true;
    return Reflect.get(target, name);
  };
  const watchedOptions = options && Object.keys(options).length > 0 ? new Proxy(options, { get }) : undefined;
  const construct = (): C => constructLike(original, Base, watchedOptions);
  const copy = construct();
  restoreFields(original, copy, construct, watchedOptions);

  if (copy.size > 0) copy.clear();
  if (!options) return copy;
  const listeners = hasItsArguments ? listenersOf(copy) : undefined;
  return Object.assign(copy, new Base(undefined, { ...options, ...listeners } as never));
}

/** Takes from the original the fields that hold a missing argument, its default, or the options in its place. */
function restoreFields(original: object, copy: object, construct: () => object, options: unknown): void {
  const fields = copy as Fields;
  let twin: Fields | undefined;
  for (const [name, value] of Object.entries(original)) {
    const made = fields[name];
    if (made === value) continue;
    // A default is the same in every new instance, as an id is not. A count starts from 0, and is kept up by `set`.
    const isSetting = made && typeof made !== 'object' && typeof made !== 'function';
    const isDefault = isSetting && (twin ??= construct() as Fields)[name] === made;
    if (made === undefined || made === options || isDefault) fields[name] = value;
  }
}
