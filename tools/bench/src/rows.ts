/** One line of the report. Without a target it is only for comparison. */
export interface Row {
  what: string;
  measured: string;
  target?: string;
  met?: boolean;
}

interface Figure {
  value: number;
  unit: string;
  /** What the figure was worked out from, such as the two times of a ratio. */
  detail?: string;
}

export function atLeast(what: string, figure: Figure, target: number): Row {
  return {
    ...shown(what, figure),
    target: `≥ ${target} ${figure.unit}`,
    met: figure.value >= target,
  };
}

export function atMost(what: string, figure: Figure, target: number): Row {
  return {
    ...shown(what, figure),
    target: `≤ ${target} ${figure.unit}`,
    met: figure.value <= target,
  };
}

export function shown(what: string, { value, unit, detail }: Figure): Row {
  return {
    what,
    measured: `${rounded(value)} ${unit}${detail === undefined ? '' : ` (${detail})`}`,
  };
}

/** How many times as long the first took as the second. */
export function ratio(first: { seconds: number }, second: { seconds: number }): Figure {
  const detail = `${rounded(first.seconds)} s / ${rounded(second.seconds)} s`;
  return { value: first.seconds / second.seconds, unit: '×', detail };
}

/** A Markdown table. */
export function formatRows(rows: readonly Row[]): string {
  const lines = rows.map(({ what, measured, target = '', met }) => {
    return `| ${what} | ${measured} | ${target}${met === false ? ' **missed**' : ''} |`;
  });
  return ['| Case | Measured | Target |', '| --- | --- | --- |', ...lines].join('\n');
}

function rounded(value: number): number {
  return Number(value.toPrecision(3));
}
