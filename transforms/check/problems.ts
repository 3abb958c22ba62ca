import type { NodePath } from "@babel/traverse";
import { directiveGoverning } from "../analysis/comments";
import type { Component } from "../analysis/components";
import { asDepsArray, elementsOf, missingDependencies, propertiesToCover } from "../analysis/coverage";
import {
  type Dependency,
  inferDependencies,
  refuseIfAssignedLater,
  refuseIfUnstable,
} from "../analysis/dependencies";
import { isInvokedOnTheSpot, isList, repeatersAround } from "../analysis/frequency";
import { areExclusive } from "../analysis/guards";
import type { InlineCall } from "../analysis/inline-memo";
import { pathName, type Read, readsIn } from "../analysis/reads";
import { calleeOf, isCallee, isMember } from "../analysis/syntax";
import { initializerOf, isReactive } from "../analysis/variables";
import { groupBy, startsWith, unique } from "../core/collections";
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

export function depsProblem(call: InlineCall, component: Component, file: SourceFile): Problem | undefined {
  const { path, value, deps, key } = call;
  if (!value || value.isSpreadElement()) return value ? undefined : { call, reason: "missing-deps-array" };
  const repair = (wanted: Dependency[]): string[] | undefined =>
    (refuseIfAssignedLater(value, path, component) ?? refuseIfUnstable(wanted, component))
      ? undefined
      : wanted.map(({ text }) => text);
  const inferred = (): Dependency[] => inferDependencies(value, value, component, file);

  if (!deps || deps.isLiteral() || deps.isIdentifier({ name: "undefined" })) {
    const texts = deps || repeatersAround(path, component).length > 0 ? undefined : repair(inferred());
    const end = file.text
      .slice(0, endOf(path) - 1)
      .trimEnd()
      .replace(/,$/, "").length;
    const isSimple = file.commentsIn({ start: endOf(value), end: endOf(path) }).length === 0;
    return {
      call,
      reason: "missing-deps-array",
      fix: texts && [insert(isSimple ? end : endOf(value), `, [${texts.join(", ")}]`)],
    };
  }

  const array = asDepsArray(deps);
  const elements = array ? elementsOf(array) : [];
  if (!array || elements.some((element) => element.isSpreadElement()) || isSuppressed(call, file))
    return undefined;
  // `memo[item.id](…)` has a value of its own for each id.
  const callee = calleeOf(path);
  const keyParts =
    key === undefined && isMember(callee.node)
      ? readsIn(callee.get("property") as NodePath).map(({ end }) => end)
      : [];
  const missing = missingDependencies(value, [...elements, ...keyParts], component, file).filter(
    (read) => !isSelfContainedFunction(read, component),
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
  const last = elements.at(-1);
  const separator = last && file.startsLine(startOf(last)) ? `,\n${file.indentAt(startOf(last))}` : ", ";
  const fix = texts && [
    last
      ? insert(endOf(last), separator + texts.join(separator))
      : insert(startOf(array) + 1, texts.join(", ")),
  ];
  return {
    call,
    reason: "missing-dependency",
    message: `The deps leave out ${names.map(quote).join(", ")}, so the value can go stale.`,
    fix,
  };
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

/** A local function that reads nothing of the render behaves the same in every render. */
function isSelfContainedFunction({ binding }: Read, component: Component): boolean {
  const definition = binding?.path.isFunctionDeclaration() ? binding.path : binding && initializerOf(binding);
  return (
    !!definition?.isFunction() &&
    readsIn(definition).every((read) => read.binding === binding || !isReactive(read.binding, component))
  );
}

export function isRepeated({ path, key }: InlineCall, component: Component): boolean {
  return (
    key !== undefined &&
    repeatersAround(path, component).some(
      (repeater) => !isInvokedOnTheSpot(repeater) && !isHelperCalledOnce(repeater, component),
    )
  );
}

/** `const renderHeader = () => …` with a single call in the render. */
function isHelperCalledOnce(repeater: NodePath, component: Component): boolean {
  if (isList(repeater)) return false;
  const id = repeater.isFunctionDeclaration()
    ? repeater.node.id
    : repeater.parent.type === "VariableDeclarator"
      ? repeater.parent.id
      : undefined;
  const [use, another] =
    (id?.type === "Identifier"
      ? repeater.parentPath?.scope.getBinding(id.name)?.referencePaths
      : undefined) ?? [];
  return !!use && !another && isCallee(use) && repeatersAround(use, component).length === 0;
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
