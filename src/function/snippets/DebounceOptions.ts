export interface DebounceOptions {
  /** Runs the first call of a burst at once. */
  readonly leading?: boolean | undefined;
  /** Runs the latest call once the burst is over. */
  readonly trailing?: boolean | undefined;
  /** The longest that a steady stream of calls can put off a run. Less than `wait` counts as `wait`. */
  readonly maxWait?: number | undefined;
  /** Once it aborts, nothing more runs. */
  readonly signal?: AbortSignal | undefined;
}
