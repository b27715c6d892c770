// Draws one line per kind of work, with a dot for each case and a bar at the mean, on a logarithmic scale of ratios.
// Places across it are percentages, so it fills any width while its text keeps one size.
import { ratio } from './format.js';

const [START, END] = [7, 93];
const [TOP, ROW] = [98, 42];
const [LOWEST, HIGHEST] = [0.25, 16];

// In an image, the query follows the `color-scheme` of the page that shows it.
const STYLE = `<style>
svg { --paper: #f6f6f7; --ink: #222; --rule: #d4d4d8; --win: #0072b2; --loss: #d55e00 }
@media (prefers-color-scheme: dark) {
  svg { --paper: #161618; --ink: #dfdfd6; --rule: #3c3f44; --win: #56b4e9; --loss: #f08a3c }
}
text { fill: var(--ink); font: 13px sans-serif }
rect { fill: var(--paper) }
line { stroke: var(--rule) }
circle { fill: var(--win); fill-opacity: 0.45 }
.loss { fill: var(--loss) }
.even, .mean { stroke: var(--ink) }
.mean { stroke-width: 3 }
.strong { font-weight: bold }
</style>`;

const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;
const tick = (x, y, kind) => `<line x1="${x}" x2="${x}" y1="${y - 8}" y2="${y + 8}" class="${kind}"/>`;

function xOf(value) {
  const clamped = Math.min(Math.max(value, LOWEST), HIGHEST);
  const share = Math.log(clamped / LOWEST) / Math.log(HIGHEST / LOWEST);
  return `${(START + (END - START) * share).toFixed(1)}%`;
}

const MARKS = Array.from({ length: Math.log2(HIGHEST / LOWEST) + 1 }, (_, step) => LOWEST * 2 ** step);

function drawScale(y) {
  const signOf = (mark) => ({ [LOWEST]: '≤', [HIGHEST]: '≥' })[mark] ?? '';
  return MARKS.map((mark) => text(xOf(mark), y, signOf(mark) + mark, 'text-anchor="middle"'));
}

function drawWork({ title, cases, mean }, row) {
  const top = TOP + row * ROW;
  const y = top + 14;
  const dot = (result) =>
    `<circle cx="${xOf(result.ratio)}" cy="${y}" r="3.5"${result.ratio < 1 ? ' class="loss"' : ''}/>`;
  return [
    text('4%', top, title),
    text('96%', top, ratio(mean), 'text-anchor="end" class="strong"'),
    `<line x1="${START}%" x2="${END}%" y1="${y}" y2="${y}"/>`,
    MARKS.map((mark) => tick(xOf(mark), y, mark === 1 ? 'even' : 'mark')).join(''),
    cases.map(dot).join(''),
    tick(xOf(mean), y, 'mean'),
  ];
}

export function drawChart(kindsOfWork) {
  const bottom = TOP + kindsOfWork.length * ROW;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="100%" height="${bottom + 14}">`,
    STYLE,
    '<rect width="100%" height="100%" rx="8"/>',
    text('4%', 24, 'Times the speed of the fastest peer', 'class="strong"'),
    text('4%', 43, 'A dot is a case, and the bar is their mean.'),
    ...drawScale(TOP - 26),
    ...kindsOfWork.flatMap(drawWork),
    ...drawScale(bottom),
    '</svg>\n',
  ].join('\n');
}
