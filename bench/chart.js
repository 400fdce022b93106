// Draws measures as bars, one panel each, on a logarithmic scale of ratios.
const [PANEL, LABELS, ROW] = [440, 160, 22];
const lengthOf = (ratio) => Math.max(2, 62 * Math.log10(ratio / 0.1));

function panel([title, { figures, baseline }], at) {
  const rows = Object.entries(figures)
    .sort(([, a], [, b]) => a - b)
    .map(([name, value], row) => {
      const ratio = value / figures[baseline];
      const [y, length] = [44 + row * ROW, lengthOf(ratio)];
      return `<text x="${LABELS - 8}" y="${y + 12}" text-anchor="end">${name}</text>
<rect x="${LABELS}" y="${y}" width="${length.toFixed(1)}" height="16" fill="${name.startsWith('argclass') ? '#1f6feb' : '#9aa4af'}"/>
<text x="${(LABELS + length + 6).toFixed(1)}" y="${y + 12}">${ratio.toFixed(2)}</text>`;
    });
  return `<g transform="translate(${at * PANEL})">
<text x="12" y="18" font-weight="bold">${title}</text>
<text x="12" y="34" fill="#57606a">time as a multiple of ${baseline}'s, on a log scale</text>
${rows.join('\n')}
</g>`;
}

export function chart(measures) {
  const height = 52 + ROW * Math.max(...measures.map(([, { figures }]) => Object.keys(figures).length));
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${PANEL * measures.length}" height="${height}" font-family="sans-serif" font-size="12">
<rect width="100%" height="100%" fill="white"/>
${measures.map(panel).join('\n')}
</svg>
`;
}
