import { speedRatio, type Contest, type Times } from '../measure/contests.js';
import { workloads } from '../workloads.js';

const ROW = 22;
const PANEL = { width: 440, height: ROW * (workloads.length + 2) + 8 };
/** Where "level" stands in a panel, and how far one doubling reaches. */
const LEVEL = 290;
const DOUBLING = 36;

function panel(contest: Contest, times: Times): string {
  const bars = workloads.map(({ name }, i) => {
    const ratio = speedRatio(contest, times, name);
    const length = Math.min(Math.abs(Math.log2(ratio)) * DOUBLING, 140);
    const y = ROW * (i + 1.5);
    const wins = ratio >= 1;
    return `<text x="16" y="${y + 12}">${name}</text>
<rect x="${(wins ? LEVEL : LEVEL - length).toFixed(1)}" y="${y}" width="${length.toFixed(1)}" height="15" fill="${wins ? '#0b7261' : '#b4432e'}"/>
<text x="${wins ? LEVEL - 6 : LEVEL + 6}" y="${y + 12}" text-anchor="${wins ? 'end' : 'start'}">${ratio.toFixed(2)}×</text>`;
  });
  return `<text x="16" y="${ROW}" font-weight="bold">${contest.title} (${contest.ours})</text>
${bars.join('\n')}
<path d="M${LEVEL} ${ROW * 1.3}v${ROW * (workloads.length + 0.2)}" stroke="#555"/>`;
}

/** Our speed beside the fastest peer's, on a logarithmic scale: wins to the right and losses to the left. */
export function chart(results: [Contest, Times][]): string {
  const [width, height] = [PANEL.width * 2, PANEL.height * Math.ceil(results.length / 2) + 40];
  const panels = results.map(
    ([contest, times], i) =>
      `<g transform="translate(${(i % 2) * PANEL.width} ${40 + (i >> 1) * PANEL.height})">\n${panel(contest, times)}\n</g>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13" fill="#1b2422">
<rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="26" font-size="15">Speed beside the fastest peer on each workload. Right of the line is faster; the scale is logarithmic.</text>
${panels.join('\n')}
</svg>
`;
}
