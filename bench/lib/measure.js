import { startContender } from './contender.js';
import { caseId } from './format.js';

export const METHOD = { rounds: 9, roundMs: 8, warmMs: 30 };
/**
 * For two versions of our own code, whose best rounds are compared. The best needs fewer rounds than the median, and a
 * slow case stops after two, or once it has taken `caseMs`. `hurry` warms both up at once, and lets a slow call be its
 * own warm-up.
 */
const PAIR_METHOD = { rounds: 5, roundMs: 3, warmMs: 25, caseMs: 60, hurry: true };

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Yields each case with its `rounds`: for each entrant, the milliseconds per call in each of the alternating rounds. */
async function* race(suite, cases, entrants, method) {
  const contenders = await Promise.all(entrants.map((entrant) => startContender(suite, entrant)));
  async function warmAll(request) {
    if (method.hurry) await Promise.all(contenders.map((contender) => contender.ask(request, method)));
    else for (const contender of contenders) await contender.ask(request, method);
  }

  try {
    await warmAll('warmUp');
    for (const { kind, size } of cases) {
      const id = { name: suite.name, kind, size };
      const digests = await Promise.all(contenders.map((contender) => contender.ask('prepare', id)));
      const odd = digests.findIndex((digest) => digest !== digests[0]);
      if (odd >= 0) {
        const [first, other] = [entrants[0], entrants[odd]].map(({ label, library }) => library ?? label);
        throw new Error(`${caseId(id)}: ${other} and ${first} disagree`);
      }

      await warmAll('calibrate');
      const rounds = contenders.map(() => []);
      const end = performance.now() + (method.caseMs ?? Infinity);
      for (let round = 0; round < method.rounds && (round < 2 || performance.now() < end); round++) {
        for (const [index, contender] of contenders.entries())
          rounds[index].push(await contender.ask('round'));
      }
      const rows = [typeof suite.row === 'function' ? suite.row(kind, size) : suite.row].flat();
      yield { ...id, rows, rounds };
    }
  } finally {
    for (const contender of contenders) contender.stop();
  }
}

/** Yields the result of each case: the median milliseconds per call by contender, and the ratio to the fastest peer. */
export async function* measureSuite(suite, cases) {
  const labels = Object.keys(suite.contenders);
  const entrants = labels.map((label) => ({ label }));
  for await (const { rounds, ...result } of race(suite, cases, entrants, METHOD)) {
    const times = Object.fromEntries(labels.map((label, index) => [label, median(rounds[index])]));
    const [peer] = labels.filter((label) => label !== 'sheaves').sort((a, b) => times[a] - times[b]);
    yield { ...result, times, peer, ratio: times[peer] / times.sheaves };
  }
}

/** Times our contender on two libraries. `ratio` is how many times the speed of the second the first has. */
export async function* measurePair(suite, cases, libraries) {
  const entrants = libraries.map((library) => ({ label: 'sheaves', library }));
  for await (const { rounds, ...result } of race(suite, cases, entrants, PAIR_METHOD)) {
    const [time, otherTime] = rounds.map((times) => Math.min(...times));
    yield { ...result, time, otherTime, ratio: otherTime / time };
  }
}
