import { getBindingIdentifiers, type Function as FunctionNode } from "@babel/types";
import { insert, splice, type TextEdit } from "../plan/text-edit";
import { lacksAnnotation } from "../syntax/nodes";
import { endOf, startOf } from "../syntax/range";
import { parseIfPossible } from "../syntax/source-file";

/** An index outside a tuple, if the variable is `any` or `never`. Real code rarely has this error. */
const probeOf = (name: string): string =>
  `{ type _ = [0][0 extends 1 & typeof ${name} ? 1 : [typeof ${name}] extends [never] ? 1 : 0]; }`;

/**
 * A parameter whose context makes it `any` or `never` is no error, even under `strict`. In the text that this gives,
 * it is one. Asking the compiler for the parameters' types instead would check the file a second time.
 */
export function withParameterProbes(path: string, text: string): string {
  const file = parseIfPossible(path, text);
  const functions =
    file?.index.ofTypes(["ArrowFunctionExpression", "FunctionExpression", "ObjectMethod"]) ?? [];
  const probes = functions.flatMap(({ node }) => probesFor(node as FunctionNode));
  return splice(text, { start: 0, end: text.length }, probes);
}

function probesFor(fn: FunctionNode): TextEdit[] {
  const probes = fn.params
    .filter(lacksAnnotation)
    .flatMap((parameter) => Object.keys(getBindingIdentifiers(parameter)))
    .map(probeOf)
    .join(" ");
  if (!probes) return [];
  if (fn.body.type === "BlockStatement") return [insert(startOf(fn.body) + 1, probes)];
  // No line break is added, so that a `@ts-expect-error` keeps its line.
  const start = (fn.body.extra?.parenStart as number | undefined) ?? startOf(fn.body);
  return [insert(start, `{ ${probes} return `), insert(endOf(fn), " }")];
}
