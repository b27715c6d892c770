export const number = (value) => value.toLocaleString('en');
export const ratio = (value) => value.toFixed(2);

export function formatTime(ms) {
  const [value, unit] = ms >= 1 ? [ms, 'ms'] : ms >= 0.001 ? [ms * 1e3, 'µs'] : [ms * 1e6, 'ns'];
  return `${Number(value.toPrecision(3))} ${unit}`;
}

export const caseId = ({ name, kind, size }) => `${name}/${kind}/${size}`;

/** A line of a run's output: the case, its ratio and our time, then the rival and its time. */
export const formatCase = (result, time, rival, rivalTime) =>
  `${caseId(result).padEnd(46)} ${result.ratio.toFixed(2).padStart(6)}x ${formatTime(time).padStart(9)}` +
  `   ${rival} ${formatTime(rivalTime)}`;
