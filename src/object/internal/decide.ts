/** A comparison that reads as a recursive one: it yields a pair of objects, and is sent the verdict on them. */
export type Inquiry = Generator<[object, object], boolean, boolean>;

/** A failure that took fewer inquiries than this is cheaper to find again than to keep. */
const COSTLY = 16;

/**
 * Runs an inquiry, and `inquire` for each pair that it asks about, on a stack of its own. A pair is taken to agree while
 * it is being looked into, so cycles end.
 */
export function decide(first: Inquiry, inquire: (a: object, b: object) => Inquiry): boolean {
  const verdicts = new Map<object, Map<object, boolean>>();
  const assumed: [row: Map<object, boolean>, b: object][] = [];
  const stack = [{ inquiry: first, assumedBefore: 0, begunBefore: 0 }];
  let begun = 0;
  let answer = true;

  while (stack.length > 0) {
    const { inquiry, assumedBefore, begunBefore } = stack.at(-1)!;
    const step = inquiry.next(answer);
    if (step.done) {
      stack.pop();
      answer = step.value;
      // Whatever was found to agree since this pair was assumed may rest on it.
      const withdrawn = answer ? [] : assumed.splice(assumedBefore);
      for (const [row, b] of withdrawn) row.delete(b);
      if (withdrawn[0] && begun - begunBefore >= COSTLY) withdrawn[0][0].set(withdrawn[0][1], false);
      continue;
    }
    const [a, b] = step.value;
    const row = verdicts.get(a) ?? new Map<object, boolean>();
    if (row.has(b)) {
      answer = row.get(b)!;
    } else {
      verdicts.set(a, row.set(b, true));
      stack.push({ inquiry: inquire(a, b), assumedBefore: assumed.length, begunBefore: begun++ });
      assumed.push([row, b]);
    }
  }
  return answer;
}
