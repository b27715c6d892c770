import { assertFunction } from '../../internal/checks/kinds';
import { readPosition, writePosition } from '../../internal/containers/positions';
import { compareStrictly } from '../../internal/containers/readComparator';
import { rangeError } from '../../internal/errors/errors';
import type { Comparator } from '../../internal/order/Comparator';
import { attachHidden } from './attachHidden';
import { ChainCursor } from './ChainCursor';
import { KeyedChain, type KeyedLink } from './KeyedChain';
import { readReverse } from './readReverse';
import { stableSort } from './stableSort';

/** So near an end, a position is reached by walking, and a change in between costs no new table. */
const NEAR_END = 16;

/** The links in order, and the positions by id of as many of them as `indexOf` has needed. */
interface Table<L> {
  readonly links: L[];
  readonly indices: Map<number, number>;
}

/** Where a frozen chain keeps its table. */
const frozenTables = /* @__PURE__ */ new WeakMap<object, unknown>();

/** What OrderedMap and OrderedSet share: marks, positions and sorting. Errors name the container's `type`. */
export class OrderedChain<K, V> extends KeyedChain<K, KeyedLink<K, V>> {
  private readonly type: string;
  /** It outlasts an append, and no other change of the order. */
  declare private table?: Table<KeyedLink<K, V>> | undefined;

  constructor(type: string) {
    super();
    this.type = type;
  }

  /** Adds a key that is not there yet after `previous`, or first when there is none. */
  add(key: K, value: V, previous: KeyedLink<K, V> | undefined): void {
    const link = { id: 0, previous, next: undefined, key, value };
    this.insert(link, previous);
    if (link.next) this.dropTable();
    else this.table?.links.push(link);
  }

  override move(link: KeyedLink<K, V>, previous: KeyedLink<K, V> | undefined): void {
    this.dropTable();
    super.move(link, previous);
  }

  override remove(link: KeyedLink<K, V>): void {
    this.dropTable();
    super.remove(link);
  }

  /** The link of a key that must be there. */
  require(method: string, key: K): KeyedLink<K, V> {
    const link = this.find(key);
    if (!link) throw rangeError(`${this.type}.${method}`, 'the key must be present', key);
    return link;
  }

  /** Sets a key and puts it after `previous`, whether it is new or not. */
  put(key: K, value: V, previous: KeyedLink<K, V> | undefined): void {
    const link = this.find(key);
    if (!link) return this.add(key, value, previous);
    link.value = value;
    this.move(link, previous);
  }

  /** The position counts the other keys only, so a key that was there ends up where a new one would. */
  putAt(index: number, key: K, value: V): void {
    writePosition(`${this.type}.insertAt`, index, this.size, 1);
    const own = this.indexOf(key);
    const others = own < 0 ? this.size : this.size - 1;
    const position = index < 0 ? index + others : Math.min(index, others);
    this.put(key, value, this.linkAt(own >= 0 && own < position ? position : position - 1));
  }

  rename(from: K, to: K): void {
    const link = this.require('renameKey', from);
    const clash = this.find(to);
    if (clash?.id === link.id) return;
    this.take(clash);
    this.rekey(link, to);
  }

  at(index: number): KeyedLink<K, V> | undefined {
    return this.linkAt(readPosition(`${this.type}.at`, index, this.size));
  }

  removeAt(index: number): KeyedLink<K, V> {
    return this.take(this.linkAt(writePosition(`${this.type}.deleteAt`, index, this.size)))!;
  }

  indexOf(key: K): number {
    const link = this.find(key);
    if (!link) return -1;
    const { links, indices } = this.currentTable();
    for (let index = indices.size; index < links.length; index++) indices.set(links[index].id, index);
    return indices.get(link.id)!;
  }

  /** Orders the links by what `read` makes of them. Nothing moves until the last comparison is made. */
  sort<T>(compare: Comparator<T>, read: (link: KeyedLink<K, V>) => T): void {
    const caller = `${this.type}.sort`;
    assertFunction(caller, compare, 'compare');
    const { links } = this.currentTable();
    const sorted = stableSort(links, links.map(read), (a, b) => compareStrictly(caller, compare, a, b));
    // The comparator may have removed some.
    for (const link of sorted) if (this.find(link.key)?.id === link.id) this.move(link, this.last);
  }

  /** A loop that gives what `read` makes of each link. */
  walk<T>(
    method: string,
    read: (link: KeyedLink<K, V>) => T,
    options: { from?: K; reverse?: boolean } | undefined,
  ): IterableIterator<T> {
    if (options === undefined) return new ChainCursor(this, read, { reverse: false, takesNew: true });
    const reverse = readReverse(`${this.type}.${method}`, options);
    const key = options.from as K;
    // `undefined` is a key like any other where it is one, and otherwise an option that was left out.
    const isGiven = key !== undefined || ('from' in options && this.find(key));
    const from = isGiven ? this.require(method, key) : undefined;
    return new ChainCursor(this, read, { reverse, takesNew: true, from });
  }

  private linkAt(position: number): KeyedLink<K, V> | undefined {
    if (position < 0) return undefined;
    const fromEnd = this.size - 1 - position;
    let steps = Math.min(position, fromEnd);
    if (steps > NEAR_END || this.table) return this.currentTable().links[position];
    let link = position < fromEnd ? this.first! : this.last!;
    while (steps-- > 0) link = position < fromEnd ? link.next! : link.previous!;
    return link;
  }

  private dropTable(): void {
    if (this.table) this.table = undefined;
  }

  private currentTable(): Table<KeyedLink<K, V>> {
    const known = this.table ?? (frozenTables.get(this) as Table<KeyedLink<K, V>> | undefined);
    if (known) return known;
    const table: Table<KeyedLink<K, V>> = { links: [], indices: new Map() };
    for (let link = this.first; link; link = link.next) table.links.push(link);
    if (Object.isFrozen(this)) frozenTables.set(this, table);
    else attachHidden(this, 'table', table);
    return table;
  }
}
