/** Says which tests were skipped and why; with GPR_TEST_NO_SKIPS set, a skip fails the run. */
export default class SkipReporter {
  #skipped = new Set();

  onTestResult(_test, { testResults }) {
    for (const { status, ancestorTitles, title } of testResults) {
      if (status === 'pending' || status === 'todo') {
        this.#skipped.add(ancestorTitles.find((name) => name.includes('(needs ')) ?? title);
      }
    }
  }

  onRunComplete() {
    if (process.argv.some((argument) => /^(-t|--testNamePattern)/.test(argument))) return;
    for (const title of this.#skipped) console.error(`Skipped: ${title}`);
  }

  getLastError() {
    if (process.env.GPR_TEST_NO_SKIPS && this.#skipped.size > 0) {
      return new Error('A skipped test is a failure here.');
    }
  }
}
