import { isDeepStrictEqual } from 'node:util';
import { Failure } from '../failure';
import { compile, settlePromises } from '../literal/evaluate';
import { flatSource, syntaxOf, type Syntax } from '../literal/syntax';
import { isListValue, kindOfValue } from '../spec-code/data';
import { summariseArrays } from '../spec-code/large-arrays';
import { forgiveNoise } from '../spec-code/noise';
import { outcomeOf, type Outcome } from '../spec-code/outcome';
import { hideVolatile } from '../spec-code/volatile';
import { findContradiction } from './declared';
import { describeDifference } from './differences';
import type { LoadedCase, Maker } from './load';

/** A case with what it came to. */
export interface Capture extends LoadedCase {
  inputSyntax: Syntax;
  /** Runs a maker on a new copy of the input. */
  runOnCopy: (maker: Maker) => Promise<Outcome>;
  /** The outcome as the spec pins it: masked, and with large arrays summarised. */
  pinned: unknown;
  isSummarised: boolean;
}

/** Runs a case, and holds it to what it declares. */
export async function capture(test: LoadedCase, maker: Maker): Promise<Capture> {
  const fields = Object.entries(test.input).sort(([a], [b]) => (a < b ? -1 : 1));
  const inputSyntax = await writeInput(Object.fromEntries(fields));
  const runOnCopy = runnerOf(inputSyntax);
  const outcome = await runOnCopy(maker);
  const { declared, comparison } = test;
  const fault = declared && findContradiction(outcome, declared.expect, comparison.tolerance);
  if (fault) throw new Failure(`contradicts its declared expect: ${fault}`);
  return { ...test, inputSyntax, runOnCopy, ...pin(outcome, test) };
}

/** Runs a captured case again, which must give the same. */
export async function confirm(first: Capture, maker: Maker): Promise<void> {
  const { pinned } = pin(await first.runOnCopy(maker), first);
  const difference = describeDifference(
    first.pinned,
    keepWithinTolerance(pinned, first.pinned, first),
  );
  if (!difference) return;
  // What cannot be written cannot be compared either, and is the better thing to report.
  outcomeSyntax(pinned);
  throw new Failure(`differs between two runs: ${difference}. Make it repeatable, or mask it.`);
}

/** `current`, with the numbers of `earlier` wherever the case's tolerance allows. */
export function keepWithinTolerance(current: unknown, earlier: unknown, test: LoadedCase): unknown {
  const { tolerance } = test.comparison;
  return tolerance === undefined ? current : forgiveNoise(current, earlier, tolerance);
}

export function outcomeSyntax(outcome: unknown): Syntax {
  const [key, value] = Object.entries(outcome as Outcome)[0]!;
  return { kind: 'object', fields: [[key, syntaxOf(value, key)]] };
}

async function writeInput(input: unknown): Promise<Syntax> {
  return syntaxOf(input, 'input', { keepOrder: true, settled: await settlePromises(input) });
}

/** The copy is made from the source that the spec will hold, so both run on the same input. */
function runnerOf(inputSyntax: Syntax): Capture['runOnCopy'] {
  const source = flatSource(inputSyntax);
  const copy = compile(source);
  return async (maker) => {
    const input = copy() as object;
    const outcome = await outcomeOf(() => maker.run(input));
    if (flatSource(await writeInput(input)) !== source) {
      const change = describeDifference(copy(), input, 'input') ?? 'the order of its keys';
      throw new Failure(`changed its input: ${change}. If that is meant, copy it in the maker.`);
    }
    return outcome;
  };
}

function pin(outcome: Outcome, test: LoadedCase): Pick<Capture, 'pinned' | 'isSummarised'> {
  const { mask, maxArrayLength, tolerance } = test.comparison;
  const masked = mask.length > 0 ? hideVolatile(outcome, mask) : outcome;
  // Most results are far too small to hold a large array, and counting is quicker than summarising.
  if (sizeOf(masked) <= maxArrayLength) return { pinned: masked, isSummarised: false };
  const pinned = summariseArrays(masked, maxArrayLength, tolerance === undefined);
  return { pinned, isSummarised: !isDeepStrictEqual(pinned, masked) };
}

/** The members of a value, at every depth. */
function sizeOf(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  if (ArrayBuffer.isView(value) && isListValue(value)) return value.length;
  const members = kindOfValue(value) === 'Object' ? Object.values(value) : value;
  let size = 0;
  if (Symbol.iterator in members) {
    for (const member of members as Iterable<unknown>) size += 1 + sizeOf(member);
  }
  return size;
}
