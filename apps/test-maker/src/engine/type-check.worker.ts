import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import type TypeScript from 'typescript';

// An import would have Node scan the whole compiler for its exports first.
const ts = createRequire(import.meta.url)('typescript') as typeof TypeScript;

/** The first type error in these files. What they import is read, but not checked. */
function firstFault(files: string[]): string | undefined {
  const config: unknown = ts.readConfigFile('tsconfig.json', (path) =>
    ts.sys.readFile(path),
  ).config;
  const listNothing = { ...ts.sys, readDirectory: () => [] };
  const { options } = ts.parseJsonConfigFileContent(config, listNothing, process.cwd());
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const program = ts.createProgram(files, options, host);
  for (const file of files) {
    const [fault] = program.getSemanticDiagnostics(program.getSourceFile(file));
    if (fault?.file) return describe(fault, fault.file);
  }
  return undefined;
}

function describe(
  { start = 0, messageText }: TypeScript.Diagnostic,
  file: TypeScript.SourceFile,
): string {
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  // The last line of a chain of reasons is the most specific.
  const reason = ts.flattenDiagnosticMessageText(messageText, '\n').replace(/^.*\n\s*/s, '');
  return `${relative('.', file.fileName)}:${line + 1}:${character + 1} does not compile: ${reason}`;
}

parentPort?.postMessage(firstFault(workerData as string[]));
