/** A wait under way. Its `id` changes in the course of a very long one. */
export interface Timer {
  id?: ReturnType<typeof setTimeout>;
  /** No work depends on it, so it need not keep the process alive. */
  idle?: boolean;
}
