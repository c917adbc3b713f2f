const [WIDTH, LEFT, TOP, ROW] = [760, 340, 48, 26];
const escapeText = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** An SVG bar chart of how many times as fast as css-tree each job is. */
export function drawChart(bars) {
  const scale = (WIDTH - LEFT - 60) / Math.max(...bars.map(({ ratio }) => ratio));
  const bottom = TOP + bars.length * ROW;
  const rows = bars.map(({ name, ratio }, index) => {
    const [y, length] = [TOP + index * ROW, Math.round(ratio * scale)];
    return `<text x="${LEFT - 10}" y="${y + 14}" text-anchor="end">${escapeText(name)}</text>
<rect x="${LEFT}" y="${y}" width="${length}" height="18" fill="#2e7d4f"/>
<text x="${LEFT + length + 6}" y="${y + 14}">${ratio.toFixed(1)}×</text>`;
  });
  const par = Math.round(LEFT + scale);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 30}" font-family="sans-serif" font-size="13">
<rect width="100%" height="100%" fill="#fff"/>
<text x="${LEFT}" y="28" font-size="16" font-weight="bold">Times as fast as css-tree</text>
${rows.join('\n')}
<path d="M${par} ${TOP - 6}V${bottom}" stroke="#222" stroke-dasharray="3 3"/>
<text x="${par}" y="${bottom + 16}" text-anchor="middle">css-tree</text>
</svg>
`;
}
