import { containerInfo, type ContainerInfo } from '../containers/container';
import { kindOf } from './kindOf';

/** What an array, Map, Set or container of any realm stands for, or `undefined` for any other object. */
export function collectionKind(value: object): ContainerInfo['kind'] | undefined {
  if (Array.isArray(value)) return 'list';
  if (!(Symbol.toStringTag in value)) return containerInfo(value)?.kind;
  const kind = kindOf(value);
  return kind === 'Map' ? 'map' : kind === 'Set' ? 'set' : undefined;
}
