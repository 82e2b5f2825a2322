import { signal } from '@preact/signals';
import { panel } from '../state/page';
import { hyperbolaTool } from './hyperbola-tool';
import { eraserTool, finishLine, guidedTool, polylineTool } from './line-tools';
import type { Tool } from './tool';

const panTool: Tool = {
  label: 'Pan',
  icon: 'move',
  shortcut: 'V',
  hint: 'Drag to pan and scroll to zoom. Scroll over an axis to zoom only that one.',
};

export const tools = [panTool, polylineTool, guidedTool, eraserTool, hyperbolaTool];
export const tool = signal(panTool);

/** Takes up a tool, and opens the panel that shows what it gives. */
export function chooseTool(next: Tool): void {
  tool.value = next;
  finishLine();
  if (next !== panTool) panel.value = 'Pick';
}
