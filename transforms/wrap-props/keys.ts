import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { elementOf } from "../analysis/react/elements";
import { camelCase, type NamePool } from "../edit/names";
import { groupBy } from "../syntax/collections";
import { isHandlerName } from "../syntax/nodes";
import { fileOf, type SourceFile } from "../syntax/source-file";
import { findPaths } from "../syntax/tree";
import type { PropSite } from "./find-sites";
import { hintsAbout, moreHintsAbout } from "./key-hints";

const MAX_WORDS = 3;

/** Names the sites of one component: `buttonClick`, or `saveButtonClick` and `cancelButtonClick` if there are two. */
export function assignKeys(sites: PropSite[], pool: NamePool, file: SourceFile): Map<PropSite, string> {
  const keys = new Map<PropSite, string>();
  for (const [plain, group] of groupBy(sites, (site) => plainKey(site, file))) {
    const isAmbiguous = group.length > 1 || !pool.isFree(plain);
    const hints = isAmbiguous ? bestHints(group) : [];
    group.forEach((site, index) =>
      keys.set(site, pool.take(camelCase(withoutRepeats(hints[index] ?? "", plain)) || plain)),
    );
  }
  return keys;
}

/** `menu`, or `saveButton` if `button` is taken. */
export function keyForElement(element: NodePath<t.JSXOpeningElement>, pool: NamePool): string {
  const plain = camelCase(fileOf(element).textOf(element.node.name)) || "element";
  const inside = findPaths<t.JSXOpeningElement>(
    element.parentPath,
    ({ type }) => type === "JSXOpeningElement",
  );
  const hints = inside
    .flatMap((one) => hintsAbout(one))
    .map((hint) => camelCase(withoutRepeats(shortened(hint), plain)));
  return pool.take(plain, ...hints, plain);
}

const shortened = (hint: string): string => wordsOf(hint).slice(0, MAX_WORDS).join(" ");

function plainKey({ attribute, prop, variable }: PropSite, file: SourceFile): string {
  if (variable) return variable.identifier.name;
  const tag = file.textOf(elementOf(attribute).node.name).replace(/\.Provider$/, "");
  return (
    camelCase(withoutRepeats(camelCase(tag), camelCase(isHandlerName(prop) ? prop.slice(2) : prop))) ||
    "value"
  );
}

const wordsOf = (name: string): string[] =>
  camelCase(name)
    .split(/(?=\p{Lu})/u)
    .map((word) => word.toLowerCase())
    .filter(Boolean);

/** "save button" and "buttonClick" give "save button click". */
function withoutRepeats(first: string, second: string): string {
  const [before, after] = [wordsOf(first), wordsOf(second)];
  const overlap = before.findIndex(
    (_, start) =>
      before.length - start < after.length &&
      before.slice(start).every((word, index) => word === after[index]),
  );
  return [...(overlap === -1 ? before : before.slice(0, overlap)), ...after].join(" ");
}

/** For each site, the first hint about it that no other site of the group has, or else simply the first. */
function bestHints(group: PropSite[]): string[] {
  const candidates = group.map((site) =>
    [...hintsAbout(elementOf(site.attribute), site.value), ...moreHintsAbout(site)]
      .map(shortened)
      .filter(Boolean),
  );
  const owners = groupBy(
    candidates.flatMap((hints) => [...new Set(hints)]),
    (hint) => hint,
  );
  return candidates.map((hints) => hints.find((hint) => owners.get(hint)?.length === 1) ?? hints[0] ?? "");
}
