import type { Signal } from '../../internal/async/types';

/** A function whose runs are put off or left out. A call gives the result of the latest run, if there was one. */
export interface Paced<A extends unknown[], R, This = unknown> {
  (this: This, ...args: A): R | undefined;
  /** Drops the call that waits, and starts afresh: the next call counts as the first. */
  cancel(): void;
  /** Runs the call that waits, if there is one, and gives the latest result. */
  flush(): R | undefined;
  /** Whether a call waits to be run. */
  pending(): boolean;
}

export interface ThrottleOptions {
  /** Runs the first call of a burst at once. */
  readonly leading?: boolean | undefined;
  /** Runs the latest call that had to wait, when its wait is over. */
  readonly trailing?: boolean | undefined;
  /** Once it aborts, nothing more runs. */
  readonly signal?: Signal | undefined;
}

export interface DebounceOptions extends ThrottleOptions {
  /** The longest that a steady stream of calls can put off a run. Less than `wait` counts as `wait`. */
  readonly maxWait?: number | undefined;
}
