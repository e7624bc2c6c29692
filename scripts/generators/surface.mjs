import ts from "typescript";
import { createProgram } from "../../cli/dist/program.js";
import { controlRoutes } from "../../mock-server/dist/control/routes.js";
import { presets } from "../../mock-server/dist/scenario/presets.js";
import { scenarioSchema } from "../../mock-server/dist/scenario/schema.js";
import { entries, root } from "../workspace.mjs";

const isOurs = (node) => !/node_modules|\/generated\//.test(node.getSourceFile().fileName);
const tidy = (text) =>
  text
    .replace(/\/\*\*[\s\S]*?\*\//g, "")
    .replace(/import\("[^"]*"\)\./g, "")
    .replace(/^(export )?(declare )?/, "")
    .replace(/\s+/g, " ")
    .replace(/;$/, "");

/** One line for each export, and one for each member of an exported type, so that a diff shows just what changed. */
function exportLines() {
  const files = entries()
    .map(({ folder, subpath, target }) => ({
      subpath,
      file: `${root}${folder}/${(target.default ?? target).slice(2)}`,
    }))
    .map(({ subpath, file }) => ({ subpath, file: file.replace(/\.js$/, ".d.ts") }));
  const typed = files.map(({ file }) => file).filter((file) => file.endsWith(".d.ts"));
  const program = ts.createProgram(typed, { module: ts.ModuleKind.NodeNext, strict: true, types: [] });
  const checker = program.getTypeChecker();

  function describe(exported) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const declarations = symbol.declarations.filter(isOurs);
    if (declarations.length === 0) return [exported.name];
    if (!(symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class))) {
      return declarations.map((node) => tidy(node.getText()));
    }
    const members = checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol));
    const own = members.flatMap((member) => member.declarations ?? []).filter(isOurs);
    return [
      exported.name,
      ...own.filter((node) => node.name.text?.[0] !== "#").map((node) => `${exported.name}.${tidy(node.getText())}`),
    ];
  }

  return files.flatMap(({ subpath, file }) => {
    const module = typed.includes(file) && checker.getSymbolAtLocation(program.getSourceFile(file));
    const lines = module ? checker.getExportsOfModule(module).flatMap(describe) : [];
    return [`export evenkeel/${subpath}`, ...lines.map((line) => `export evenkeel/${subpath}: ${line}`)];
  });
}

function commandLines(command, path = command.name()) {
  const operands = command.registeredArguments.map((operand) => {
    const name = operand.name() + (operand.variadic ? "..." : "");
    return operand.required ? ` <${name}>` : ` [${name}]`;
  });
  return [
    `command ${path}${operands.join("")}`,
    ...command.options.map(({ flags, envVar }) => `command ${path} ${flags}${envVar ? ` (${envVar})` : ""}`),
    ...command.commands.flatMap((inner) => commandLines(inner, `${path} ${inner.name()}`)),
  ];
}

function keyLines({ properties = {}, items, anyOf = [], enum: values = [] }, path = "") {
  return [
    ...(path ? [`scenario ${path}`] : []),
    ...values.map((value) => `scenario ${path} = ${value}`),
    ...Object.entries(properties).flatMap(([key, inner]) => keyLines(inner, path ? `${path}.${key}` : key)),
    ...(items ? keyLines(items, `${path}[]`) : []),
    ...anyOf.flatMap((branch) => keyLines(branch, path)),
  ];
}

/** All that users can depend on. A line that goes or changes in a diff is a break until shown otherwise. */
export default async function surface() {
  const lines = [
    ...exportLines(),
    ...commandLines(await createProgram()),
    ...Object.keys(controlRoutes).map((route) => `route ${route.replace(" ", " /__evenkeel")}`),
    ...keyLines(scenarioSchema),
    ...Object.keys(presets).map((name) => `preset ${name}`),
  ];
  return { "docs/generated/surface.txt": `${[...new Set(lines)].sort().join("\n")}\n` };
}
