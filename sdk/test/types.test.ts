import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

test("the types accept what is right and refuse what is wrong", () => {
  const file = fileURLToPath(new URL("types/client.ts", import.meta.url));
  const options = { strict: true, skipLibCheck: true, types: [], target: ts.ScriptTarget.ES2022 };
  const program = ts.createProgram([file], { ...options, module: ts.ModuleKind.NodeNext });
  const source = program.getSourceFile(file);
  const problems = program.getSemanticDiagnostics(source).map(({ start, messageText }) => {
    const { line } = source.getLineAndCharacterOfPosition(start);
    return `line ${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  });
  expect(problems).toEqual([]);
});
