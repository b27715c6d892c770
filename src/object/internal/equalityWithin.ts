import { isObjectLike } from '../../internal/values/shapes';
import { anatomyOf } from './anatomyOf';

/** A value in the graph. Vertices share a block for as long as nothing is known to tell them apart. */
interface Vertex {
  id: number;
  block: Set<Vertex>;
  /** Who refers to this value, and under which key or index (given as the id of that key's vertex). */
  parents: [parent: Vertex, label: number][];
}

/**
 * Gives the test of deep equality for any two values that can be reached from `root`. It needs no hint of which
 * members of two Sets go together, and does not try them against each other, which would be quadratic. All objects of
 * a type start in one block, and blocks are split by what their vertices refer to until none can be (Hopcroft's
 * refinement). O(n log n).
 */
export function equalityWithin(root: unknown): (a: unknown, b: unknown) => boolean {
  const vertices = new Map<unknown, Vertex>();
  const vertexOf = (value: unknown): Vertex =>
    obtain(vertices, value, () => ({ id: vertices.size, parents: [] }) as unknown as Vertex);
  const blocks = new Map<unknown, Set<Vertex>>();
  vertexOf(root);

  // The loop also visits the vertices that it adds.
  for (const [value, vertex] of vertices) {
    const link = (child: unknown, label: unknown): unknown =>
      vertexOf(child).parents.push([vertex, vertexOf(label).id]);
    let blockKey: unknown = vertex;
    if (isObjectLike(value)) {
      const { type, items, keys, members = [] } = anatomyOf(value);
      blockKey = type;
      for (let index = 0; index < items.length; index++) link(items[index], index);
      for (const key of keys) link(value[key as never], key);
      for (const member of members) link(member, -1);
    }
    vertex.block = obtain(blocks, blockKey, () => new Set<Vertex>()).add(vertex);
  }
  refine(new Set(blocks.values()));
  return (a, b) => vertexOf(a).block === vertexOf(b).block;
}

/** Splits blocks until the vertices of each refer to every block under the same labels. */
function refine(splitters: Set<Set<Vertex>>): void {
  for (const splitter of splitters) {
    splitters.delete(splitter);
    const labelsOf = new Map<Vertex, number[]>();
    for (const { parents } of splitter) {
      for (const [parent, label] of parents) obtain(labelsOf, parent, () => []).push(label);
    }

    const splits = new Map<Set<Vertex>, Map<string, Set<Vertex>>>();
    for (const [vertex, labels] of labelsOf) {
      const parts = obtain(splits, vertex.block, () => new Map());
      vertex.block.delete(vertex);
      vertex.block = obtain(parts, `${labels.sort()}`, () => new Set<Vertex>()).add(vertex);
    }

    for (const [rest, parts] of splits) {
      const bySize = [rest, ...parts.values()].sort((x, y) => x.size - y.size);
      // Once the whole block has served, its largest part can tell nothing that the other parts do not.
      if (!splitters.has(rest)) bySize.pop();
      for (const part of bySize) splitters.add(part);
    }
  }
}

function obtain<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  if (!map.has(key)) map.set(key, create());
  return map.get(key)!;
}
