export interface Row {
  figure: string;
  unit: string;
  measured: number;
  baseline: number;
  /** The largest ratio to the baseline that meets the target, if there is one. */
  target?: number;
}

export function printTable(
  title: string,
  head: string[],
  rows: string[][],
): void {
  const lines = [head, head.map(() => "---"), ...rows].map(
    (cells) => `| ${cells.join(" | ")} |`,
  );
  console.log(`\n## ${title}\n\n${lines.join("\n")}`);
}

export function printRows(title: string, rows: Row[]): void {
  printTable(
    title,
    ["Figure", "Measured", "Baseline", "Ratio", "Target"],
    rows.map(({ figure, unit, measured, baseline, target }) => {
      const amount = (value: number): string =>
        `${Number(value.toPrecision(3))} ${unit}`.trim();
      const ratio = measured / baseline;
      const verdict =
        target &&
        `${target.toFixed(2)}x: ${ratio <= target ? "met" : "**missed**"}`;
      return [
        figure,
        amount(measured),
        amount(baseline),
        `${ratio.toFixed(2)}x`,
        verdict || "",
      ];
    }),
  );
}
