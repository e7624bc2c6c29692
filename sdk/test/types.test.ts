import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

test("the types accept what is right and refuse what is wrong", () => {
  const files = ["client", "outbox"].map((name) => fileURLToPath(new URL(`types/${name}.ts`, import.meta.url)));
  const options = { strict: true, skipLibCheck: true, types: [], target: ts.ScriptTarget.ES2022 };
  const program = ts.createProgram(files, { ...options, module: ts.ModuleKind.NodeNext });
  const diagnostics = files.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  const problems = diagnostics.map(({ file, start, messageText }) => {
    const { line } = file.getLineAndCharacterOfPosition(start);
    return `${file.fileName}:${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  });
  expect(problems).toEqual([]);
});
