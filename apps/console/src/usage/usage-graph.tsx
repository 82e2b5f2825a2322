import type { Usage } from '@ese/jobs';
import { scaleLinear, scaleTime } from 'd3-scale';
import type { JSX } from 'preact';
import { formatCount, formatDuration } from '../parts/formats';
import { formatMinute, type Span } from './span';

interface UsageGraphProps {
  span: Span;
  steps: Usage['steps'];
  timeZone: string;
}

/** The share of a step's width that each of its two bars takes. */
const BAR_SHARE = 0.38;

/** Bars of jobs over time. Places are percentages, so it fits any width with text of one size. */
export function UsageGraph({ span: { from, to }, steps, timeZone }: UsageGraphProps): JSX.Element {
  const most = Math.max(1, ...steps.flatMap(({ processed, queued }) => [processed, queued]));
  const x = scaleTime([from, to], [0, 100]);
  const y = scaleLinear([0, most], [100, 0]).nice(4);
  const width = 100 / steps.length;
  const bar = (kind: string, left: number, jobs: number): JSX.Element | null =>
    jobs === 0 ? null : (
      <rect
        class={kind}
        x={`${left}%`}
        y={`${y(jobs)}%`}
        width={`${BAR_SHARE * width}%`}
        height={`${100 - y(jobs)}%`}
      />
    );
  return (
    <figure class="usage card">
      <figcaption class="row">
        <h2>Jobs, in steps of {formatStep((to - from) / steps.length)}</h2>
        <span class="grow hint">{timeZone} time</span>
        <span class="key processed">Processed</span>
        <span class="key queued">Queued</span>
      </figcaption>
      <svg
        role="img"
        aria-label="Jobs processed and queued over time. The table below has the numbers."
      >
        {y
          .ticks(4)
          .filter(Number.isInteger)
          .map((jobs) => (
            <g key={jobs}>
              <line x2="100%" y1={`${y(jobs)}%`} y2={`${y(jobs)}%`} />
              <text class="count" x="-8" y={`${y(jobs)}%`} dy="4">
                {formatCount(jobs)}
              </text>
            </g>
          ))}
        {x.ticks(6).map((time) => (
          <text key={time.getTime()} x={`${x(time)}%`} y="100%" dy="18">
            {formatTick(time)}
          </text>
        ))}
        {steps.map(({ from: start, processed, queued }) => (
          <g key={start}>
            <title>{`${formatMinute(start)}: ${formatCount(processed)} processed, ${formatCount(queued)} queued`}</title>
            {bar('queued', x(start) + (0.5 - BAR_SHARE) * width, queued)}
            {bar('processed', x(start) + 0.5 * width, processed)}
          </g>
        ))}
      </svg>
    </figure>
  );
}

function formatStep(ms: number): string {
  return formatDuration(ms).replace(/ 0 \w+$/, '');
}

/** The date at midnight, and otherwise the time. */
function formatTick(time: Date): string {
  const [date, clock] = formatMinute(time.getTime()).split(' ');
  return clock === '00:00' ? date! : clock!;
}
