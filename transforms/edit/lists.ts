import type { Binding } from "@babel/traverse";
import { getBindingIdentifiers, type Node, type VariableDeclarator } from "@babel/types";
import type { ImportSorter } from "../plan/project/tooling";
import { insert, remove, replace, type TextEdit } from "../plan/text-edit";
import { compareText } from "../syntax/collections";
import { endOf, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import { naturalKeyOf } from "./import-order/biome";
import { compareLists } from "./import-order/convention";

/** Removes from and adds to a comma-separated list that does not end up empty. Comments stay. */
export function editList(
  file: SourceFile,
  items: readonly Node[],
  removed: ReadonlySet<Node>,
  added: string[] = [],
  sorter?: ImportSorter,
): TextEdit[] {
  const [first] = items;
  if (!first) return [];
  const kept = items.filter((item) => !removed.has(item));
  const isOnePerLine =
    file.startsLine(startOf(first)) && items.every((item) => file.startsLine(startOf(item)));
  const separator = isOnePerLine ? `,\n${file.indentAt(startOf(first))}` : ", ";
  const lastKept = kept.at(-1);
  if (!lastKept) {
    const rest = new Set(items.slice(1));
    return [replace(first, added.join(separator)), ...editList(file, items, rest)];
  }

  const order = orderOf(
    kept.map((item) => file.textOf(item)),
    sorter,
  );
  const additions = added.toSorted(order).map((text) => {
    const next = kept.find((item) => order(file.textOf(item), text) > 0);
    return next ? insert(startOf(next), text + separator) : insert(endOf(lastKept), separator + text);
  });
  const removals = items.flatMap((item, index) => {
    if (!removed.has(item)) return [];
    const isTrailing = startOf(item) > startOf(lastKept);
    const range = isTrailing
      ? { start: endOf(items[index - 1] ?? item), end: endOf(item) }
      : { start: startOf(item), end: startOf(items[index + 1] ?? item) };
    const commentsAround = file.commentsIn(range).length - file.commentsIn(item).length;
    return commentsAround === 0
      ? [remove(range)]
      : removeSparingComments(file, item, items[index - 1], index === items.length - 1);
  });
  return [...additions, ...removals];
}

type Order = (a: string, b: string) => number;

const nameIn = (text: string): string => text.replace(/^type\s+/, "");
const byName: Order = (a, b) => compareText(nameIn(a).toLowerCase(), nameIn(b).toLowerCase());
const capitalsFirst: Order = (a, b) => compareText(nameIn(a), nameIn(b));
const typesLast: Order = (a, b) => Number(nameIn(a) !== a) - Number(nameIn(b) !== b);
const typesLastByName: Order = (a, b) => typesLast(a, b) || byName(a, b);
const biomeOrder: Order = (a, b) => compareLists(naturalKeyOf(nameIn(a)), naturalKeyOf(nameIn(b)));

/** The order that a list is kept in. In a list without one, all rank alike, so new items go last. */
function orderOf(texts: string[], sorter: ImportSorter | undefined): Order {
  const fits = (order: Order): boolean =>
    texts.slice(1).every((text, at) => order(texts[at] ?? "", text) <= 0);
  const likeliest = sorter?.tool === "biome" ? biomeOrder : byName;
  return [likeliest, typesLastByName, biomeOrder, capitalsFirst, typesLast].find(fits) ?? (() => 0);
}

function removeSparingComments(
  file: SourceFile,
  item: Node,
  previous: Node | undefined,
  isLast: boolean,
): TextEdit[] {
  const commaAfter = (node: Node): number | undefined => {
    const gap = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*,/y;
    gap.lastIndex = endOf(node);
    return gap.test(file.text) ? gap.lastIndex - 1 : undefined;
  };
  const comma = commaAfter(item) ?? (isLast && previous ? commaAfter(previous) : undefined);
  if (comma === endOf(item)) {
    return [remove({ start: startOf(item), end: comma + (file.text[comma + 1] === " " ? 2 : 1) })];
  }
  return [remove(item), ...(comma === undefined ? [] : [remove({ start: comma, end: comma + 1 })])];
}

/** Takes variables out of `const { a, b } = …` and adds others. Undefined if the declarator would declare nothing. */
export function editPattern(
  file: SourceFile,
  { id }: VariableDeclarator,
  unused: Binding[],
  added: string[] = [],
): TextEdit[] | undefined {
  const isUnused = (node: Node): boolean =>
    Object.values(getBindingIdentifiers(node)).every((variable) =>
      unused.some(({ identifier }) => identifier === variable),
    );
  if (added.length === 0 && isUnused(id)) return undefined;
  // Without its siblings, `...rest` would hold more.
  if (id.type !== "ObjectPattern" || id.properties.some(({ type }) => type === "RestElement")) return [];
  return editList(file, id.properties, new Set(id.properties.filter(isUnused)), added);
}
