import { withReaders } from '../../internal/iteration/withReaders';

/**
 * Reads two inputs side by side, and tells whether each item of `leader` has its match in `follower`. With
 * `whole`, `follower` must end there too. Either may be endless, and both are closed.
 */
export function matchInStep<A, B>(
  leader: Iterable<A>,
  follower: Iterable<B>,
  equal: (a: A, b: B) => unknown,
  whole: boolean,
): boolean {
  const [matches] = [
    ...withReaders([follower], ([reader]) => {
      for (const item of leader) {
        const step = reader.read();
        if (!step || !equal(item, step.value)) return [false];
      }
      return [!whole || !reader.read()];
    }),
  ];
  return matches;
}
