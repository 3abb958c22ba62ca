/** Rows of cells as a Markdown table, padded so that it also reads well in a terminal. */
function formatTable([heading, ...rows]) {
  const widths = heading.map((_, column) =>
    Math.max(3, ...[heading, ...rows].map((row) => String(row[column]).length)),
  );
  const line = (cells) =>
    `| ${cells.map((cell, column) => String(cell)[column === 0 ? "padEnd" : "padStart"](widths[column])).join(" | ")} |`;
  const rule = widths.map((width, column) =>
    column === 0 ? "-".repeat(width) : `${"-".repeat(width - 1)}:`,
  );
  return `${[heading, rule, ...rows].map(line).join("\n")}\n`;
}

function percent(share) {
  return Number.isNaN(share) ? "-" : `${(share * 100).toFixed(1)}%`;
}

module.exports = { formatTable, percent };
