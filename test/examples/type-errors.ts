import { resolve } from 'node:path';
import ts from 'typescript';
import { type Example, nameOf } from './find-examples.js';

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
};

/** What strict tsc says about each example, compiled against the built declarations. */
export function typeErrors(examples: Example[]) {
  // The files exist only in memory, in the one folder that can import every library.
  const files = new Map(
    examples.map((example, index) => [resolve(`packages/cli/example-${index}.mts`), example]),
  );
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (path) => files.get(path)?.code ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], OPTIONS, host);
  return ts.getPreEmitDiagnostics(program).map(({ file, messageText }) => {
    const example = file && files.get(file.fileName);
    const message = ts.flattenDiagnosticMessageText(messageText, ' ');
    return `${example ? nameOf(example) : file?.fileName}: ${message}`;
  });
}
