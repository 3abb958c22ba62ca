import type { NodePath } from "@babel/traverse";
import type { ArrayExpression } from "@babel/types";
import { directiveGoverning } from "../analysis/comments";
import { runsOncePerRender } from "../analysis/control-flow/repetition";
import { type Dependency, inferDependencies } from "../analysis/deps/infer-deps";
import { refuseIfAssignedLater, refuseIfUnstable } from "../analysis/deps/unusable-deps";
import {
  asDepsArray,
  elementsOf,
  missingDependencies,
  propertiesToCover,
} from "../analysis/deps/missing-deps";
import { eagerReadsIn, pathName, type Read, readsIn } from "../analysis/deps/reads";
import { mayBeRebuilt } from "../analysis/deps/rebuilding";
import { initializerOf, isReactive } from "../analysis/deps/variables";
import type { Component } from "../analysis/react/components";
import type { InlineCall } from "../analysis/react/inline-memo";
import { impuritiesIn } from "../analysis/stability/purity";
import { isVolatile } from "../analysis/stability/volatility";
import type { FindingReason } from "../plan/findings";
import type { Surroundings } from "../plan/plan";
import { quote } from "../plan/refusal";
import { insert, type TextEdit } from "../plan/text-edit";
import { startsWith, unique } from "../syntax/collections";
import { calleeOf, isMember } from "../syntax/nodes";
import { endInList } from "../syntax/parentheses";
import { endOf, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import { childOf } from "../syntax/tree";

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
  const missing = missingDependencies(value, [...elements, ...keyParts], component).filter(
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
  // With such a dependency, an effect on the value could set off render after render.
  const mayLoop = wanted.some(
    ({ read, properties }) => properties.at(-1) !== "length" && mayBeRebuilt(read.binding, component),
  );
  const texts = mayLoop ? undefined : repair(wanted);
  const fix = texts && appendToArray(file, array, texts);
  return {
    call,
    reason: "missing-dependency",
    message: `The deps leave out ${names.map(quote).join(", ")}, so the value can go stale.`,
    fix,
  };
}

function appendToArray(file: SourceFile, array: NodePath<ArrayExpression>, texts: string[]): TextEdit[] {
  const last = elementsOf(array).at(-1);
  if (!last) return [insert(startOf(array) + 1, texts.join(", "))];
  const end = endInList(file.text, last, array);
  if (!file.startsLine(startOf(last))) return [insert(end, `, ${texts.join(", ")}`)];
  const lines = texts.map((text) => `\n${file.indentAt(startOf(last))}${text}`).join(",");
  // The new lines go below any comment on the last one.
  const lineEnd = file.lineEnd(end);
  const rest = lineEnd < endOf(array) ? /^(,?)\s*(\/\/.*)?$/.exec(file.text.slice(end, lineEnd)) : null;
  if (rest?.[1]) return [insert(lineEnd, `${lines},`)];
  return rest?.[2] ? [insert(end, ","), insert(lineEnd, lines)] : [insert(end, `,${lines}`)];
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
