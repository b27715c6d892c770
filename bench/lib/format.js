export function formatTime(ms) {
  const [value, unit] = ms >= 1 ? [ms, 'ms'] : ms >= 0.001 ? [ms * 1e3, 'µs'] : [ms * 1e6, 'ns'];
  return `${Number(value.toPrecision(3))} ${unit}`;
}

export const caseId = ({ name, kind, size }) => `${name}/${kind}/${size}`;
