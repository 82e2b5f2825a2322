import type { Point } from '@dagrejs/dagre';
import type { WorkflowOutline } from '@ese/jobs';
import { counted, Notice } from '@web/ui';
import type { JSX } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import { layOut, type Box } from './workflow-layout';

/** Past these, laying it out could block the page for many seconds, and nobody could read it. */
const MOST_NODES = 200;
const MOST_EDGES = 400;
/** It shrinks to fit, down to this share of its size, and then scrolls. */
const SMALLEST_SCALE = 0.72;
const ARROWHEAD = 7;

export function WorkflowGraph({ workflow }: { workflow: WorkflowOutline }): JSX.Element {
  const { nodes, edges } = workflow;
  const size = `${counted(nodes.length, 'node')} and ${counted(edges.length, 'edge')}`;
  const canDraw = nodes.length > 0 && nodes.length <= MOST_NODES && edges.length <= MOST_EDGES;
  const drawing = useMemo(() => (canDraw ? layOut(workflow) : undefined), [workflow]);
  const arrowhead = useId();
  if (!drawing) {
    return (
      <Notice>
        This workflow has {size}. The console draws from 1 to {MOST_NODES} nodes, and up to{' '}
        {MOST_EDGES} edges.
      </Notice>
    );
  }
  const { top, width, height, boxes, arrows } = drawing;
  return (
    <div class="workflow card" role="group" aria-label={`Workflow of ${size}`} tabIndex={0}>
      <svg
        viewBox={`0 ${top} ${width} ${height}`}
        style={{ minWidth: `${width * SMALLEST_SCALE}px`, maxWidth: `${width}px` }}
      >
        <marker
          id={arrowhead}
          viewBox="0 0 8 8"
          refX="8"
          refY="4"
          markerWidth={ARROWHEAD}
          markerHeight={ARROWHEAD}
          markerUnits="userSpaceOnUse"
          orient="auto"
        >
          <path d="M0 0l8 4l-8 4z" />
        </marker>
        {arrows.map(({ points, connections }, index) => (
          <path
            key={index}
            class="arrow"
            d={curveThrough(points)}
            marker-end={`url(#${arrowhead})`}
          >
            <title>{connections.join('\n')}</title>
          </path>
        ))}
        {boxes.map((box, index) => (
          <NodeBox key={index} {...box} />
        ))}
      </svg>
    </div>
  );
}

function NodeBox({ type, title, subtitle, x, y, width, height }: Box): JSX.Element {
  return (
    <g class="node" data-type={type} transform={`translate(${x} ${y})`}>
      <rect x={-width / 2} y={-height / 2} width={width} height={height} rx="6" />
      <text y="-3">{title}</text>
      <text y="12" class="subtitle">
        {subtitle}
      </text>
    </g>
  );
}

/** A line that is level at each of its points, and straight under its arrowhead. */
function curveThrough(points: readonly Point[]): string {
  const steps = points.map(({ x, y }, index) => {
    const last = points[index - 1];
    if (!last) return `M${x} ${y}`;
    const end = index === points.length - 1 ? x - ARROWHEAD : x;
    const middle = (last.x + end) / 2;
    return `C${middle} ${last.y} ${middle} ${y} ${end} ${y}H${x}`;
  });
  return steps.join('');
}
