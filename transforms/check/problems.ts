import type { NodePath } from "@babel/traverse";
import type { ArrayExpression } from "@babel/types";
import { directiveGoverning } from "../analysis/comments";
import type { Component } from "../analysis/components";
import { asDepsArray, elementsOf, missingDependencies, propertiesToCover } from "../analysis/coverage";
import {
  type Dependency,
  inferDependencies,
  refuseIfAssignedLater,
  refuseIfUnstable,
} from "../analysis/dependencies";
import { areExclusive } from "../analysis/exclusion";
import { isInvokedOnTheSpot, isList, repeatersAround, runsOncePerRender } from "../analysis/frequency";
import type { InlineCall } from "../analysis/inline-memo";
import { endInList } from "../analysis/parentheses";
import { impuritiesIn } from "../analysis/purity";
import { eagerReadsIn, pathName, type Read, readsIn } from "../analysis/reads";
import { referencesTo } from "../analysis/references";
import { calleeOf, isCallee, isMember } from "../analysis/syntax";
import { childOf } from "../analysis/tree";
import { initializerOf, isReactive } from "../analysis/variables";
import { isVolatile } from "../analysis/volatility";
import { groupBy, startsWith, unique } from "../core/collections";
import type { Surroundings } from "../core/plan";
import { endOf, startOf } from "../core/range";
import type { FindingReason } from "../core/reasons";
import { quote } from "../core/refusal";
import type { SourceFile } from "../core/source-file";
import { insert, type TextEdit } from "../edit/text-edit";

export interface Problem {
  call: InlineCall;
  reason: FindingReason;
  message?: string;
  /** The one safe repair, if there is one. */
  fix?: TextEdit[];
}

export function depsProblem(
  call: InlineCall,
  component: Component,
  context: Surroundings,
): Problem | undefined {
  const { file } = context;
  const { path, value, deps, key } = call;
  if (!value || value.isSpreadElement()) return value ? undefined : { call, reason: "missing-deps-array" };
  const repair = (wanted: Dependency[]): string[] | undefined =>
    (refuseIfAssignedLater(value, path, component) ?? refuseIfUnstable(wanted, component))
      ? undefined
      : wanted.map(({ text }) => text);
  const inferred = (): Dependency[] => inferDependencies(value, value, component, context);

  if (
    !deps ||
    deps.isLiteral() ||
    deps.isObjectExpression() ||
    deps.isFunction() ||
    deps.isIdentifier({ name: "undefined" })
  ) {
    const isTracked =
      impuritiesIn(value).length === 0 && !eagerReadsIn(value).some((read) => isVolatile(read, component));
    const texts = !deps && isTracked && runsOncePerRender(path, component) ? repair(inferred()) : undefined;
    const message = deps && "The deps are not an array.";
    return {
      call,
      reason: "missing-deps-array",
      message,
      fix: texts && [insert(endInList(file.text, value, path), `, [${texts.join(", ")}]`)],
    };
  }

  const array = asDepsArray(deps);
  const elements = array ? elementsOf(array) : [];
  if (!array || elements.some((element) => element.isSpreadElement()) || isSuppressed(call, file)) {
    return undefined;
  }
  // `memo[item.id](…)` has a value of its own for each id.
  const callee = calleeOf(path);
  const keyParts =
    key === undefined && isMember(callee.node)
      ? readsIn(childOf(callee, "property")).map(({ end }) => end)
      : [];
  const missing = missingDependencies(value, [...elements, ...keyParts], component, file).filter(
    (read) => !isSameInEveryRender(read, component),
  );
  if (missing.length === 0) return undefined;

  const names = unique(
    missing.map((read) =>
      pathName(read.name, propertiesToCover(read, component).slice(0, indexOfCurrent(read))),
    ),
  );
  const wanted = inferred().filter(({ read, properties }) =>
    missing.some((one) => one.binding === read.binding && startsWith(one.properties, properties)),
  );
  const texts = repair(wanted);
  const fix = texts && [appendToArray(file, array, texts)];
  return {
    call,
    reason: "missing-dependency",
    message: `The deps leave out ${names.map(quote).join(", ")}, so the value can go stale.`,
    fix,
  };
}

function appendToArray(file: SourceFile, array: NodePath<ArrayExpression>, texts: string[]): TextEdit {
  const last = elementsOf(array).at(-1);
  if (!last) return insert(startOf(array) + 1, texts.join(", "));
  const end = endInList(file.text, last, array);
  if (!file.startsLine(startOf(last))) return insert(end, `, ${texts.join(", ")}`);
  const lineBreak = `\n${file.indentAt(startOf(last))}`;
  // After a trailing comma the new lines go below any comment on the last one.
  const goesBelow =
    file.text[end] === "," &&
    file.lineEnd(end) < endOf(array) &&
    !file.text.slice(end, file.lineEnd(end)).includes("/*");
  return goesBelow
    ? insert(file.lineEnd(end), texts.map((text) => `${lineBreak}${text},`).join(""))
    : insert(end, texts.map((text) => `,${lineBreak}${text}`).join(""));
}

function indexOfCurrent({ properties }: Read): number {
  return properties.includes("current") ? properties.indexOf("current") : properties.length;
}

/** A team that silenced exhaustive-deps for a hook meant it for the migrated call too. */
function isSuppressed({ path, value, deps }: InlineCall, file: SourceFile): boolean {
  return [path, value, deps].some(
    (part) =>
      part &&
      /exhaustive-deps|useExhaustiveDependencies|disable-(?:next-)?line\s*$/.test(
        directiveGoverning(file, startOf(part))?.value ?? "",
      ),
  );
}

/** A primitive or a function that reads nothing of the render. */
function isSameInEveryRender({ binding }: Read, component: Component): boolean {
  const definition = binding?.path.isFunctionDeclaration() ? binding.path : binding && initializerOf(binding);
  return (
    !!definition &&
    (definition.isFunction() ||
      definition.isUnaryExpression() ||
      definition.isBooleanLiteral() ||
      definition.isTemplateLiteral()) &&
    readsIn(definition).every((read) => read.binding === binding || !isReactive(read.binding, component))
  );
}

export const isRepeated = ({ path, key }: InlineCall, component: Component): boolean =>
  key !== undefined && mayRunTwice(path, component, new Set());

function mayRunTwice(path: NodePath, component: Component, seen: Set<NodePath>): boolean {
  const repeater = repeatersAround(path, component).find((around) => !isInvokedOnTheSpot(around));
  if (!repeater) return false;
  if (isList(repeater) || seen.has(repeater)) return true;
  // `const renderHeader = () => …` is fine while a render calls it only once.
  const { node, parent, parentPath } = repeater;
  const id =
    node.type === "FunctionDeclaration"
      ? node.id
      : parent.type === "VariableDeclarator"
        ? parent.id
        : undefined;
  const uses = referencesTo(id?.type === "Identifier" ? parentPath?.scope.getBinding(id.name) : undefined);
  const isOnlyCall = (use: NodePath, index: number): boolean =>
    isCallee(use) &&
    uses.slice(0, index).every((earlier) => areExclusive(earlier, use)) &&
    !mayRunTwice(use, component, new Set([...seen, repeater]));
  return uses.length === 0 || !uses.every(isOnlyCall);
}

/** The calls whose key an earlier call may have used in the same render. */
export function duplicateCalls(calls: InlineCall[]): { call: InlineCall; earlier: InlineCall }[] {
  return [...groupBy(calls, ({ key }) => key)].flatMap(([key, group]) =>
    (key === undefined ? [] : group).flatMap((call, index) => {
      const earlier = group.slice(0, index).find((other) => !areExclusive(other.path, call.path));
      return earlier ? [{ call, earlier }] : [];
    }),
  );
}
