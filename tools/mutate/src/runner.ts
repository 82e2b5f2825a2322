// A Stryker plug-in. Jest takes a second or more to start for each of thousands of mutants, and
// this takes milliseconds: generated specs need nothing of Jest but `describe`, `it` and `expect`.
import {
  INSTRUMENTER_CONSTANTS,
  type InstrumenterContext,
  type StrykerOptions,
} from '@stryker-mutator/api/core';
import { commonTokens, declareClassPlugin, PluginKind, tokens } from '@stryker-mutator/api/plugin';
import {
  determineHitLimitReached,
  DryRunStatus,
  TestStatus,
  toMutantRunResult,
  type DryRunResult,
  type MutantRunOptions,
  type MutantRunResult,
  type TestResult,
  type TestRunner,
  type TestRunnerCapabilities,
} from '@stryker-mutator/api/test-runner';
import { compileSpecs, type LoadTests, type Specs, type Test } from './load-specs';

class GeneratedSpecsRunner implements TestRunner {
  static readonly inject = tokens(commonTokens.options);

  private specs!: Specs;
  /** By test id. The quickest tests get the first try at a mutant. */
  private readonly milliseconds = new Map<string, number>();

  constructor(private readonly options: StrykerOptions) {}

  capabilities(): TestRunnerCapabilities {
    return { reloadEnvironment: true };
  }

  async init(): Promise<void> {
    this.specs = await compileSpecs(this.options.specFolder as string);
  }

  async dryRun(): Promise<DryRunResult> {
    const context = shareWithMutants({});
    for (const [id, test] of await testsById(this.specs.withCoverage)) {
      context.currentTestId = id;
      await resultOf(id, test);
    }
    // The verdicts and times come from the code as mutants will run it.
    shareWithMutants({});
    const tests: TestResult[] = [];
    for (const [id, test] of await testsById(this.specs.withoutCoverage)) {
      const result = await resultOf(id, test);
      this.milliseconds.set(id, result.timeSpentMs);
      tests.push(result);
    }
    return { status: DryRunStatus.Complete, tests, mutantCoverage: context.mutantCoverage };
  }

  async mutantRun(options: MutantRunOptions): Promise<MutantRunResult> {
    const { activeMutant, hitLimit, testFilter } = options;
    const context = shareWithMutants({ activeMutant: activeMutant.id, hitCount: 0, hitLimit });
    const result = await this.runToFirstFailure(testFilter).catch(
      (error: unknown): DryRunResult => ({
        status: DryRunStatus.Error,
        errorMessage: String(error),
      }),
    );
    return toMutantRunResult(determineHitLimitReached(context.hitCount, hitLimit) ?? result);
  }

  private async runToFirstFailure(only?: readonly string[]): Promise<DryRunResult> {
    const all = await testsById(this.specs.withoutCoverage);
    const costOf = (id: string): number => this.milliseconds.get(id) ?? 0;
    const tests: TestResult[] = [];
    for (const id of (only ?? [...all.keys()]).toSorted((a, b) => costOf(a) - costOf(b))) {
      const result = await resultOf(id, all.get(id)!);
      tests.push(result);
      if (result.status === TestStatus.Failed) break;
    }
    return { status: DryRunStatus.Complete, tests };
  }
}

async function testsById(load: LoadTests): Promise<Map<string, Test>> {
  return new Map((await load()).map((test, index) => [String(index), test]));
}

/** Instrumented code looks for this object when it is evaluated, and counts its hits there. */
function shareWithMutants(context: InstrumenterContext): InstrumenterContext {
  Reflect.set(globalThis, INSTRUMENTER_CONSTANTS.NAMESPACE, context);
  return context;
}

async function resultOf(id: string, { name, run }: Test): Promise<TestResult> {
  const started = performance.now();
  try {
    await run();
    return { id, name, status: TestStatus.Success, timeSpentMs: performance.now() - started };
  } catch (error) {
    const timeSpentMs = performance.now() - started;
    const failureMessage = String(error).slice(0, 500);
    return { id, name, status: TestStatus.Failed, timeSpentMs, failureMessage };
  }
}

export const strykerPlugins = [
  declareClassPlugin(PluginKind.TestRunner, 'generated-specs', GeneratedSpecsRunner),
];

export const strykerValidationSchema = { properties: { specFolder: { type: 'string' } } };
