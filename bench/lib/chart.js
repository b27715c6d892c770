// Draws one line per family, with a dot for each case and a bar at the mean, on a logarithmic scale of ratios.

const [WIDTH, START, END, ROW, TOP] = [760, 350, 735, 22, 88];
const [LOWEST, HIGHEST] = [0.25, 16];
const [WIN, LOSS] = ['#0072b2', '#d55e00'];

const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;

function xOf(ratio) {
  const clamped = Math.min(Math.max(ratio, LOWEST), HIGHEST);
  return Math.round(START + ((END - START) * Math.log(clamped / LOWEST)) / Math.log(HIGHEST / LOWEST));
}

function drawScale(height) {
  const parts = [];
  for (let ratio = LOWEST; ratio <= HIGHEST; ratio *= 2) {
    const label = `${ratio === LOWEST ? '≤' : ratio === HIGHEST ? '≥' : ''}${ratio}`;
    parts.push(
      `<path d="M${xOf(ratio)} ${TOP - 12}v${height}" stroke="${ratio === 1 ? '#333' : '#ddd'}"/>`,
      text(xOf(ratio), TOP - 18, label, 'text-anchor="middle"'),
    );
  }
  return parts;
}

function drawFamily({ target, cases, mean }, row) {
  const y = TOP + row * ROW;
  const dot = ({ ratio }) =>
    `<circle cx="${xOf(ratio)}" cy="${y}" r="3.5" fill="${ratio < 1 ? LOSS : WIN}"/>`;
  return [
    text(START - 12, y + 4, target.title, 'text-anchor="end"'),
    `<path d="M${START} ${y}H${END}" stroke="#0000000f"/>`,
    `<g fill-opacity="0.45">${cases.map(dot).join('')}</g>`,
    `<path d="M${xOf(mean)} ${y - 8}v16" stroke="#111" stroke-width="3"/>`,
  ];
}

export function drawChart(families) {
  const height = TOP + families.length * ROW;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12" fill="#222">`,
    `<rect width="${WIDTH}" height="${height}" rx="8" fill="#fff"/>`,
    text(
      20,
      26,
      'Speed beside the fastest peer: right of 1, Sheaves is faster',
      'font-size="16" font-weight="bold"',
    ),
    text(20, 46, 'A dot is one case, and the bar is their geometric mean.'),
    ...drawScale(families.length * ROW + 2),
    ...families.flatMap(drawFamily),
    '</svg>\n',
  ].join('\n');
}
