import { assertFunction } from '../../internal/checks/kinds';

export type RemovalReason = 'evict' | 'delete' | 'replace' | 'expire';

export interface Listeners<K, V> {
  onEvict?: ((value: V, key: K) => void) | undefined;
  onRemove?: ((value: V, key: K, reason: RemovalReason) => void) | undefined;
}

/** Collects the values that leave a cache during a change, and tells the listeners once the change is complete. */
export class Reporter<K, V> {
  private removals: [value: V, key: K, reason: RemovalReason][] = [];
  private isHeld = false;

  constructor(readonly listeners: Listeners<K, V>) {}

  note(value: V, key: K, reason: RemovalReason): void {
    if (reason === 'evict' || this.listeners.onRemove) this.removals.push([value, key, reason]);
  }

  /** A listener that throws keeps no removal from being reported. The first error is thrown at the end. */
  report(): void {
    const { removals } = this;
    if (removals.length === 0 || this.isHeld) return;
    // A listener may change the cache, and that change makes a report of its own.
    this.removals = [];
    const { onEvict, onRemove } = this.listeners;
    const errors: unknown[] = [];
    for (const [value, key, reason] of removals) {
      try {
        if (reason === 'evict') onEvict?.(value, key);
      } catch (error) {
        errors.push(error);
      }
      try {
        onRemove?.(value, key, reason);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }

  /** Makes several changes as one, with one report at the end. */
  asOneChange(change: () => void): void {
    const wasHeld = this.isHeld;
    this.isHeld = true;
    try {
      change();
    } finally {
      this.isHeld = wasHeld;
      this.report();
    }
  }

  /** Keeps Vue from wrapping the values on their way to the listeners. */
  get [Symbol.toStringTag](): string {
    return 'Reporter';
  }
}

/** The reporter for a constructor's options, if anybody listens. */
export function reporterFor<K, V>(caller: string, listeners: Listeners<K, V>): Reporter<K, V> | undefined {
  const { onEvict, onRemove } = listeners;
  if (onEvict !== undefined) assertFunction(caller, onEvict, 'onEvict');
  if (onRemove !== undefined) assertFunction(caller, onRemove, 'onRemove');
  return onEvict || onRemove ? new Reporter({ onEvict, onRemove }) : undefined;
}
