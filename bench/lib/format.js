export const formatNumber = (value, digits = 1) =>
  value.toLocaleString('en', { maximumFractionDigits: digits });

/** Prints rows of text with the first column to the left and the others to the right. */
export function printTable(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  for (const row of rows) {
    const cells = row.map((text, column) =>
      column ? text.padStart(widths[column]) : text.padEnd(widths[0]),
    );
    console.log(`  ${cells.join('   ')}`.trimEnd());
  }
}
