import type { IconName } from '@web/ui';
import type { Point } from '../plot/viewport';
import type { Reach } from './hit-test';

/** A drag under way, by pointer or by keyboard. */
export interface Drag {
  move: (to: Point) => void;
  end?: () => void;
}

/** What pressing on the radargram does. Points are in the result's own traces and samples. */
export interface Tool {
  label: string;
  icon: IconName;
  shortcut: string;
  /** One line that says how to use it. */
  hint: string;
  /** Takes hold of what is at a point. If there is nothing, the drag pans. */
  grab?: (at: Point, reach: Reach) => Drag | undefined;
  click?: (at: Point, reach: Reach) => void;
}
