import { containerInfo, type ContainerInfo } from '../containers/container';

/** What an array, Map, Set or container of any realm stands for, or `undefined` for any other object. */
export function collectionKind(value: object): ContainerInfo['kind'] | undefined {
  if (Array.isArray(value)) return 'list';
  const tag = Object.prototype.toString.call(value);
  if (tag === '[object Object]') return containerInfo(value)?.kind;
  if (tag === '[object Map]' || value instanceof Map) return 'map';
  return tag === '[object Set]' || value instanceof Set ? 'set' : undefined;
}
