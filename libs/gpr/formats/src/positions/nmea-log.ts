import { linesOf } from '../text/decode-text';
import { FixList } from './fix-list';
import { nmeaPosition } from './nmea';

/** The lines by which instruments tie the sentences that follow to a trace, and its first number. */
const TRACE_LINES = [
  { pattern: /^\$GSSIS\s*,\s*(\d+)?/i, first: 0 }, // GSSI .DZG
  { pattern: /^Trace\s*#\s*(\d+)?/i, first: 1 }, // Sensors & Software .GPS
  { pattern: /^"?(\d+)(?:\.0+)?"?\s*[,;\t].*\$[A-Z]{2}(?:GGA|RMC)/, first: 1 }, // Sensors & Software .GP2
];

/** Whether any of a text's NMEA sentences are tied to a trace. */
export function namesTraces(text: string): boolean {
  return linesOf(text).some((line) => TRACE_LINES.some(({ pattern }) => pattern.test(line)));
}

/** Reads an instrument's log of NMEA sentences: at most one fix for each line that names a trace. */
export function parseNmeaLog(text: string): FixList {
  const list = new FixList();
  let block: { trace: number | undefined; lines: string[] } | undefined;
  const endBlock = (): void => {
    if (block) list.add(block.trace, nmeaPosition(block.lines));
  };
  for (const line of linesOf(text)) {
    const kind = TRACE_LINES.find(({ pattern }) => pattern.test(line));
    if (kind) {
      const number = kind.pattern.exec(line)?.[1];
      const trace = number === undefined ? undefined : Number(number) - kind.first;
      if (block === undefined || trace !== block.trace) {
        endBlock();
        block = { trace, lines: [] };
      }
    }
    block?.lines.push(line);
  }
  endBlock();
  return list;
}
