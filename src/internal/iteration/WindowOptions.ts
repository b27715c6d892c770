/** How a window slides over the items. */
export interface WindowOptions {
  /** How far each window starts after the one before: a positive integer, by default 1. */
  readonly step?: number | undefined;
  /** Whether to keep the windows that run off the end, cut short. By default they are left out. */
  readonly partial?: boolean | undefined;
}
