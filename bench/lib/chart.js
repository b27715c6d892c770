// Draws one line per suite, with a dot for each case, on a logarithmic scale of ratios.

const [WIDTH, COLUMNS, LABEL, ROW, TOP] = [960, 2, 200, 15, 84];
const [LOWEST, HIGHEST] = [0.25, 16];
const SIZE_COLOURS = { 10: '#56b4e9', 1000: '#e69f00', 100000: '#0050a0' };
const OTHER_COLOUR = '#777';

const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;
const dot = (x, y, colour) =>
  `<circle cx="${x.toFixed(1)}" cy="${y}" r="3.2" fill="${colour}" fill-opacity="0.8"/>`;

function drawColumn(suites, left, height) {
  const [start, end] = [left + LABEL, left + WIDTH / COLUMNS - 20];
  const xOf = (ratio) => {
    const clamped = Math.min(Math.max(ratio, LOWEST), HIGHEST);
    return start + ((end - start) * Math.log(clamped / LOWEST)) / Math.log(HIGHEST / LOWEST);
  };
  const parts = [
    `<rect x="${start}" y="${TOP - 10}" width="${xOf(1) - start}" height="${height}" fill="#fbeeee"/>`,
  ];
  for (let ratio = LOWEST; ratio <= HIGHEST; ratio *= 2) {
    const x = xOf(ratio).toFixed(1);
    const label = `${ratio === LOWEST ? '≤' : ratio === HIGHEST ? '≥' : ''}${ratio}`;
    parts.push(`<path d="M${x} ${TOP - 10}v${height}" stroke="${ratio === 1 ? '#333' : '#ddd'}"/>`);
    parts.push(text(x, TOP - 16, label, 'text-anchor="middle"'));
  }
  suites.forEach(([name, cases], row) => {
    const y = TOP + row * ROW;
    parts.push(
      text(start - 8, y + 4, name, 'text-anchor="end"'),
      `<path d="M${start} ${y}H${end}" stroke="#0000000f"/>`,
    );
    for (const { ratio, size } of cases) parts.push(dot(xOf(ratio), y, SIZE_COLOURS[size] ?? OTHER_COLOUR));
  });
  return parts;
}

/** `suites` is a list of `[name, cases]`. */
export function drawChart(suites) {
  const rows = Math.ceil(suites.length / COLUMNS);
  const height = TOP + rows * ROW + 10;
  const legend = Object.entries(SIZE_COLOURS).flatMap(([size, colour], index) => [
    dot(24 + index * 100, 42, colour),
    text(32 + index * 100, 46, `${Number(size).toLocaleString('en')} items`),
  ]);
  const columns = Array.from({ length: COLUMNS }, (_, column) =>
    drawColumn(suites.slice(column * rows, (column + 1) * rows), (column * WIDTH) / COLUMNS, rows * ROW + 5),
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="11" fill="#222">`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    text(
      20,
      24,
      "The fastest peer's time divided by ours: right of 1, Sheaves is faster",
      'font-size="15" font-weight="bold"',
    ),
    ...legend,
    ...columns.flat(),
    '</svg>\n',
  ].join('\n');
}
