import { assertFunction } from '../../internal/checks/assertFunction';
import { describeValue } from '../../internal/errors/describeValue';
import { readPosition, writePosition } from '../../internal/containers/positions';
import type { Comparator } from '../../internal/order/Comparator';
import { ChainCursor } from './ChainCursor';
import { KeyedChain, type KeyedLink } from './KeyedChain';
import { stableSort } from './stableSort';

/** So near an end, a position is reached by walking, and a change in between costs no new table. */
const NEAR_END = 16;

/** The links in order and, once asked for, their positions by id. It holds for one version of the chain. */
interface Table<L> {
  version: number;
  links: L[];
  indices?: Map<number, number>;
}

/** What OrderedMap and OrderedSet share: marks, positions and sorting. Errors name the container's `type`. */
export class OrderedChain<K, V> extends KeyedChain<K, V> {
  private readonly type: string;
  private table: Table<KeyedLink<K, V>> | undefined = undefined;

  constructor(type: string) {
    super();
    this.type = type;
  }

  override remove(link: KeyedLink<K, V>): void {
    this.table = undefined;
    super.remove(link);
  }

  /** The link of a key that must be there. */
  require(method: string, key: K): KeyedLink<K, V> {
    const link = this.find(key);
    if (!link) throw new RangeError(`${this.type}.${method}: ${describeValue(key)} is not in it`);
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
    this.byKey.delete(from);
    this.byKey.set(to, link);
    link.key = to === 0 ? (0 as K) : to;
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
    const table = this.currentTable();
    return (table.indices ??= new Map(table.links.map(({ id }, index) => [id, index]))).get(link.id)!;
  }

  /** Orders the links by what `read` makes of them. Nothing moves until the last comparison is made. */
  sort<T>(compare: Comparator<T>, read: (link: KeyedLink<K, V>) => T): void {
    assertFunction(`${this.type}.sort`, compare, 'compare');
    const { links } = this.currentTable();
    for (const link of stableSort(links, links.map(read), compare)) this.move(link, this.last);
    this.table = undefined;
  }

  cursor(method: string, options: { from?: K; reverse?: boolean } = {}): ChainCursor<KeyedLink<K, V>> {
    const from = options.from as K;
    // `undefined` is a key like any other where it is one, and otherwise an option that was left out.
    const isGiven = from !== undefined || ('from' in options && this.find(from));
    return new ChainCursor(this, !!options.reverse, true, isGiven ? this.require(method, from) : undefined);
  }

  private linkAt(position: number): KeyedLink<K, V> | undefined {
    if (position < 0) return undefined;
    const fromEnd = this.size - 1 - position;
    let steps = Math.min(position, fromEnd);
    if (steps > NEAR_END || this.table?.version === this.version) return this.currentTable().links[position];
    let link = position < fromEnd ? this.first! : this.last!;
    while (steps-- > 0) link = position < fromEnd ? link.next! : link.previous!;
    return link;
  }

  private currentTable(): Table<KeyedLink<K, V>> {
    if (this.table?.version === this.version) return this.table;
    const links = [];
    for (let link = this.first; link; link = link.next) links.push(link);
    return (this.table = { version: this.version, links });
  }
}
