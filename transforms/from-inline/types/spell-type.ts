/** Writes a type that another module declares in the names that this file has for it. */
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { reactExportAt } from "../../analysis/modules/imports";
import { type Definition, isDefinition, Resolver, type Target } from "../../analysis/modules/resolver";
import type { SpellType } from "../../edit/context-type";
import type { Surroundings } from "../../plan/plan";
import { replace, splice } from "../../plan/text-edit";
import { mentions } from "../../syntax/references";
import { walk } from "../../syntax/tree";

const MAX_LENGTH = 50;
const GLOBAL_TYPES =
  /^(?:(?:HTML|SVG)\w*Element|Element|Date|File|FileList|FormData|Error|Array|ReadonlyArray|Record|Partial|Promise|Set|Map)$/;

/** Undefined if the type is long, or names something that this file has no way to. */
export function spellType(
  { file: home, node: type }: Definition,
  anchor: NodePath,
  context: Surroundings,
): SpellType | undefined {
  const text = home.textOf(type);
  const names: t.Node[] = [];
  walk(type, (node) => {
    if (node.type === "TSTypeReference") names.push(node.typeName);
  });
  if (text.length > MAX_LENGTH || /[\r\n]|\/[/*]|\b(?:any|typeof|import|this)\b/.test(text)) return undefined;
  const spells = names.map((name) =>
    spellName(home.textOf(name), new Resolver(context.project).follow(home, name), anchor, context),
  );
  if (!spells.every((spell) => spell !== undefined)) return undefined;
  return (imports) =>
    splice(
      home.text,
      type,
      names.map((name, index) => replace(name, (spells[index] as SpellType)(imports))),
    );
}

function spellName(
  name: string,
  target: Target,
  anchor: NodePath,
  { file, project }: Surroundings,
): SpellType | undefined {
  const fromReact = isDefinition(target) ? undefined : reactExportAt(target);
  if (fromReact && !fromReact.includes(".")) return (imports) => imports.fromReact(fromReact, anchor, true);
  if (name.includes(".")) return undefined;
  const here = new Resolver(project).follow(file, { type: "Identifier", name });
  if (!target) return !here && GLOBAL_TYPES.test(name) ? () => name : undefined;
  if (isSame(target, here)) return () => name;
  if (mentions(file.program, name)) return undefined;
  const declaration = file.ast.program.body.find(
    (node): node is t.ImportDeclaration =>
      node.type === "ImportDeclaration" &&
      node.specifiers.some(({ type }) => type === "ImportSpecifier") &&
      isDefinition(target) &&
      isSame(target, new Resolver(project).followImport(file, node.source.value, [name])),
  );
  return declaration && ((imports) => imports.typeFrom(declaration.source.value, name));
}

function isSame(one: Target, other: Target): boolean {
  if (isDefinition(one) && isDefinition(other)) {
    return one.file.path === other.file.path && one.node.start === other.node.start;
  }
  return !isDefinition(one) && !isDefinition(other) && JSON.stringify(one) === JSON.stringify(other);
}
