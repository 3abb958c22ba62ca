import type { File } from "@babel/types";
import type { Program } from "@oxc-project/types" with { "resolution-mode": "import" };
import { CODE_SHAPES } from "./code-shapes";
import { JSX_SHAPES } from "./jsx-shapes";
import type { Comment } from "./oxc";
import { TYPE_SHAPES } from "./type-shapes";

type Node = { type: string };
type Children = Record<string, Node | (Node | null)[] | null | undefined>;
type Converter = (program: Program, comments: Comment[]) => File;

const SHAPES = { ...CODE_SHAPES, ...JSX_SHAPES, ...TYPE_SHAPES } as Record<
  string,
  ((node: Node) => Node) | undefined
>;

/** Turns an ESTree into Babel's tree, in place. Only `start` and `end` give positions; there is no `loc`. */
export function createConverter(visitorKeys: Record<string, string[]>): Converter {
  const kinds = new Map(
    Object.entries(visitorKeys).map(([type, keys]) => [type, { keys, reshape: SHAPES[type] }]),
  );

  function convert(node: Node): Node {
    const { keys = [], reshape } = kinds.get(node.type) ?? {};
    const children = node as unknown as Children;
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at] as string;
      const child = children[key];
      if (Array.isArray(child)) convertAll(child);
      else if (child) {
        const converted = convert(child);
        if (converted !== child) children[key] = converted;
      }
    }
    return reshape ? reshape(node) : node;
  }

  function convertAll(nodes: (Node | null)[]): void {
    for (let at = 0; at < nodes.length; at++) nodes[at] &&= convert(nodes[at] as Node);
  }

  return (program, comments) => {
    const file = {
      type: "File",
      program: convert(program),
      comments: comments.map(toComment),
      start: 0,
      end: program.end,
    };
    return file as File;
  };
}

const toComment = ({ type, value, start, end }: Comment): object => ({
  type: type === "Line" ? "CommentLine" : "CommentBlock",
  value,
  start,
  end,
});
