import type { Binding } from "@babel/traverse";
import { originOfBinding } from "../../analysis/modules/imports";
import { printGeneric } from "../../edit/context-type";
import { printNode, printOnOneLine } from "../../edit/print";
import { styleOf } from "../../edit/style";
import type { SourceFile } from "../../syntax/source-file";

/** A local function in place of the library, for memo objects that go where this file cannot follow. */
export function printStandIn(file: SourceFile, hook: string, object: string, types: Binding[]): string {
  const { semicolon } = styleOf(file);
  return [
    "// Every key returns its value as it is: nothing is memoized.",
    printProxy(file, object) + semicolon,
    printHook(file, hook, object),
    ...types.map((type) => printAlias(file, type, hook) + semicolon),
  ].join("\n");
}

/** `const plainValues = new Proxy({}, { get: () => (value) => value })` */
function printProxy(file: SourceFile, object: string): string {
  return printOnOneLine(file, (j, verbatim) => {
    const identity = j.arrowFunctionExpression(
      [verbatim(file.isTypeScript ? "(value: unknown)" : "(value)")],
      j.identifier("value"),
    );
    const traps = j.objectExpression([
      j.objectProperty(j.identifier("get"), j.arrowFunctionExpression([], identity)),
    ]);
    const proxy = j.newExpression(j.identifier("Proxy"), [j.objectExpression([]), traps]);
    return j.variableDeclaration("const", [j.variableDeclarator(j.identifier(object), proxy)]);
  });
}

function printHook(file: SourceFile, hook: string, object: string): string {
  return printNode(file, (j, verbatim) => {
    const id = j.identifier(hook);
    if (!file.isTypeScript) {
      return j.functionDeclaration(id, [], j.blockStatement([j.returnStatement(j.identifier(object))]));
    }
    const keys = j.restElement.from({
      argument: j.identifier("_keys"),
      typeAnnotation: j.tsTypeAnnotation(j.tsArrayType(j.tsTypeReference(j.identifier("Key")))),
    });
    const type = j.tsTypeReference(verbatim(printGeneric(file, "Record", "Key", printMemoFunction(file))));
    return j.functionDeclaration.from({
      id,
      typeParameters: j.tsTypeParameterDeclaration([j.tsTypeParameter("Key", j.tsStringKeyword())]),
      params: [keys],
      body: j.blockStatement([j.returnStatement(j.tsAsExpression(j.identifier(object), type))]),
    });
  });
}

/** `<T>(value: T, deps: readonly unknown[]) => T` */
function printMemoFunction(file: SourceFile): string {
  return printNode(file, (j) => {
    const own = j.tsTypeAnnotation(j.tsTypeReference(j.identifier("T")));
    const list = j.tsTypeOperator.from({
      operator: "readonly",
      typeAnnotation: j.tsArrayType(j.tsUnknownKeyword()),
    });
    return j.tsFunctionType.from({
      typeParameters: j.tsTypeParameterDeclaration([j.tsTypeParameter("T")]),
      parameters: [
        j.identifier.from({ name: "value", typeAnnotation: own }),
        j.identifier.from({ name: "deps", typeAnnotation: j.tsTypeAnnotation(list) }),
      ],
      typeAnnotation: own,
    });
  });
}

/** Declares a type that was imported from the library. */
function printAlias(file: SourceFile, type: Binding, hook: string): string {
  const isFunction = originOfBinding(type)?.names[0] === "MemoFunction";
  const ofHook = printNode(file, (j) => j.tsTypeQuery(j.identifier(hook)));
  const meaning = isFunction ? printMemoFunction(file) : printGeneric(file, "ReturnType", ofHook);
  return printNode(file, (j, verbatim) =>
    j.tsTypeAliasDeclaration(j.identifier(type.identifier.name), j.tsTypeReference(verbatim(meaning))),
  );
}
