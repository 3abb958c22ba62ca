import { parseExpression } from "@babel/parser";
import type * as t from "@babel/types";
import type * as es from "@oxc-project/types" with { "resolution-mode": "import" };
import type { Shapes } from "./shapes";
import { withTypeParameters } from "./type-shapes";

export const JSX_SHAPES: Shapes = {
  JSXOpeningElement: withTypeParameters,
  JSXText: (node) => Object.assign(node, { value: decodeEntities(node.value.replaceAll("\r\n", "\n")) }),
  JSXAttribute: attribute,
};

function attribute(node: es.JSXAttribute): object {
  const value = node.value as t.JSXAttribute["value"];
  if (value?.type === "StringLiteral") value.value = decodeEntities(value.value);
  return node;
}

/** oxc leaves `&amp;` as it is written, and Babel has JSX's table of names. */
function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&#?\w+;/g, (entity) => {
    const { children } = parseExpression(`<>${entity}</>`, { plugins: ["jsx"] }) as t.JSXFragment;
    return (children[0] as t.JSXText).value;
  });
}
