import { nearestNames } from '@tasks/validate';

export type FindingCode =
  | 'over-limit'
  | 'bad-node'
  | 'bad-edge'
  | 'duplicate-id'
  | 'duplicate-input'
  | 'unknown-node-type'
  | 'unknown-task'
  | 'bad-task'
  | 'bad-static-input'
  | 'unknown-node'
  | 'bad-direction'
  | 'bad-port-list'
  | 'unknown-port'
  | 'type-mismatch'
  | 'not-displayable'
  | 'many-connections'
  | 'missing-input'
  | 'cycle'
  | 'bad-loop'
  | 'unconnected'
  | 'unknown-key';

/** One thing that is wrong with a workflow. */
export interface Finding {
  code: FindingCode;
  /** A sentence that names the node or edge. */
  message: string;
  /** The node's id. */
  node?: string;
  /** The edge's index, from 0. */
  edge?: number;
}

export type Side = 'from_parameters' | 'to_parameters';

/** A finding, before it is worded for a reader. */
export interface Problem extends Omit<Finding, 'message'> {
  cause: string;
  side?: Side;
}

export function toFinding({ cause, side, ...place }: Problem): Finding {
  const { node, edge } = place;
  const ofEdge = edge === undefined ? '' : `Edge ${edge} (zero-based)${side ? `, ${side}` : ''}: `;
  const subject = node === undefined ? ofEdge : `Node ${quote(node)}: `;
  return { ...place, message: subject + cause };
}

/** Lines of text, in which the problems of one side of an edge stand indented under a heading. */
export function toLines(problems: readonly Problem[]): string[] {
  return problems.flatMap((problem, i) => {
    const { edge, side, cause } = problem;
    if (!side) return [toFinding(problem).message];
    const continues = problems[i - 1]?.edge === edge && problems[i - 1]?.side === side;
    const heading = `Edge ${edge!} (zero-based) has problems in its "${side}":`;
    return continues ? [`  ${cause}`] : [heading, `  ${cause}`];
  });
}

export function quote(name: string): string {
  return JSON.stringify(name);
}

/** A sentence with a space before it, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const nearest = nearestNames(name, candidates);
  return nearest.length > 0 ? ` Did you mean ${nearest.map(quote).join(' or ')}?` : '';
}
