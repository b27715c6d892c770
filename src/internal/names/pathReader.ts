import { readPath } from './readPath';
import { readProperty } from './readProperty';
import { splitPath } from './splitPath';

/** Reads a name with a dot or a bracket in it: as that very name where an item has it, and otherwise as a path. */
export function pathReader(name: string): (item: unknown) => unknown {
  const keys = splitPath(name) ?? [name];
  return (item) => {
    const value = readProperty(item, name);
    return value !== undefined ? value : readPath(item, keys);
  };
}
