import { startContender } from './contender.js';

export const METHOD = { rounds: 9, roundMs: 8, warmMs: 30 };

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Yields the result of each case: the median milliseconds per call by contender, and the ratio to the fastest peer. */
export async function* measureSuite(suite, cases) {
  const contenders = await Promise.all(
    Object.keys(suite.contenders).map((label) => startContender(suite, label)),
  );
  try {
    for (const contender of contenders) await contender.ask('warmUp');
    for (const { kind, size } of cases) {
      const digests = await Promise.all(
        contenders.map((contender) => contender.ask('prepare', { kind, size })),
      );
      const odd = contenders.find((_, index) => digests[index] !== digests[0]);
      if (odd)
        throw new Error(`${suite.name}/${kind}/${size}: ${odd.label} and ${contenders[0].label} disagree`);

      for (const contender of contenders) await contender.ask('calibrate', METHOD);
      const rounds = contenders.map(() => []);
      for (let round = 0; round < METHOD.rounds; round++) {
        for (const [index, contender] of contenders.entries())
          rounds[index].push(await contender.ask('round'));
      }

      const times = Object.fromEntries(contenders.map(({ label }, index) => [label, median(rounds[index])]));
      const [peer] = Object.keys(times)
        .filter((label) => label !== 'sheaves')
        .sort((a, b) => times[a] - times[b]);
      const rows = [typeof suite.row === 'function' ? suite.row(kind, size) : suite.row].flat();
      yield { name: suite.name, kind, size, rows, times, peer, ratio: times[peer] / times.sheaves };
    }
  } finally {
    for (const contender of contenders) contender.stop();
  }
}
