import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { directiveGoverning, isTypeDirective } from "../analysis/comments";
import { runsOncePerRender } from "../analysis/frequency";
import { guardsOf } from "../analysis/guards";
import { variableHolding } from "../analysis/inline-memo";
import { isInsideMemoized } from "../analysis/memo-hooks";
import { breaksWhenNarrowed } from "../analysis/narrowing";
import { impuritiesIn } from "../analysis/purity";
import { eagerReadsIn, nameThatChangesMeaning, readsIn } from "../analysis/reads";
import { isHookCall, isInType } from "../analysis/syntax";
import { upTo, withCasts } from "../analysis/tree";
import { firstChangedIn, hasEffectsIn } from "../analysis/volatility";
import type { Context } from "../core/plan";
import { contains, endOf, startOf } from "../core/range";
import { quote, Refusal, refuse } from "../core/refusal";
import type { SourceFile } from "../core/source-file";
import { rangeWithComments } from "../edit/statements";
import type { Site } from "./read-site";

/** The variable that holds a site's value, and the one place that reads it. */
export interface Move {
  declarator: NodePath<t.VariableDeclarator>;
  use: NodePath;
}

/** Where the call can move to without changing what it yields. `memoCalls` are all hooks and inline calls. */
export function findMove(site: Site, memoCalls: ReadonlySet<t.Node>, context: Context): Move | Refusal {
  const holder = withCasts(site.call);
  const binding = variableHolding(holder);
  const declarator = holder.parentPath as NodePath<t.VariableDeclarator>;
  if (!binding) return refuse("shared-value", "The value is destructured or its variable is reassigned.");
  if (!declarator.parentPath.inList)
    return refuse("unsafe-move", "The declaration is not a statement of its own.");

  const use = onlyUseOf(binding, site, memoCalls);
  if (use instanceof Refusal) return use;
  const move = { declarator, use };
  return refuseIfValueChanges(site, move, context.file) ?? refuseIfChecksChange(site, move, context) ?? move;
}

function onlyUseOf(
  binding: Binding,
  { component, call }: Site,
  memoCalls: ReadonlySet<t.Node>,
): NodePath | Refusal {
  const name = quote(binding.identifier.name);
  const isTypeQuery = (use: NodePath): boolean =>
    use.find(({ type }) => /^(?:TSTypeQuery|TypeofTypeAnnotation)$/.test(type)) !== null;
  // A closing tag and the parameter name of a function type are not uses.
  const uses = binding.referencePaths.filter(
    (use) => use.parent.type !== "JSXClosingElement" && (!isInType(use) || isTypeQuery(use)),
  );
  const [use] = uses;
  const isHookDependency = (path: NodePath): boolean =>
    [...upTo(path, component.path)].some(
      (step) =>
        step.isArrayExpression() &&
        Number(step.key) > 0 &&
        isHookCall(step.parent) &&
        runsOncePerRender(path, component),
    );

  if (!use) return refuse("shared-value", `${name} is never used.`);
  if (uses.some((one) => contains(call, one))) return refuse("shared-value", `${name} refers to itself.`);
  if (uses.some(isHookDependency))
    return refuse("hook-dependency", `${name} is a dependency of another hook.`);
  if (uses.some(isInType)) return refuse("shared-value", `${name} is used in a type.`);
  if (
    uses.some((one) => one.isJSXIdentifier() || (one.parent.type === "NewExpression" && one.key === "callee"))
  ) {
    return refuse("shared-value", `${name} is used as a JSX tag or a class.`);
  }
  if (uses.length > 1) return refuse("shared-value", `${name} is used ${uses.length} times.`);
  if (isInsideMemoized(use, memoCalls, component.path))
    return refuse("hook-dependency", `${name} is part of another memoized value.`);
  if (!runsOncePerRender(use, component))
    return refuse("repeated-use", `${name} is used in a loop or nested function.`);
  if (startOf(use) < endOf(call) || !contains(binding.path.parentPath?.parent ?? call, use)) {
    return refuse("unsafe-move", `${name} may be used where its declaration has not run.`);
  }
  return use;
}

function refuseIfValueChanges(site: Site, { declarator, use }: Move, file: SourceFile): Refusal | undefined {
  const { call, value, deps, component, untracked, hook, callsFactory } = site;
  const between = { start: endOf(declarator), end: startOf(use) };
  const isConditional = guardsOf(use, component.path).some(({ at }) => endOf(at) > between.start);

  const shadowed = nameThatChangesMeaning(declarator.get("init") as NodePath, use);
  if (shadowed) return refuse("unsafe-move", `${quote(shadowed)} means something else at the place of use.`);
  const evaluatedReads = callsFactory ? readsIn(call) : [...eagerReadsIn(value), ...eagerReadsIn(deps)];
  const changed = firstChangedIn(between, evaluatedReads, component);
  if (changed)
    return refuse("unsafe-move", `${quote(file.textOf(changed.end))} may change before the place of use.`);
  const [effect] = [...impuritiesIn(deps), ...(hook === "useCallback" ? impuritiesIn(value) : [])];
  if (effect && (isConditional || hasEffectsIn(between, component))) {
    return refuse("unsafe-move", `${quote(file.textOf(effect))} would run at another moment.`);
  }
  if (untracked && isConditional) {
    const name = quote(file.textOf(untracked.end));
    return refuse(
      "incomplete-deps",
      `The deps do not track ${name}, and the use is conditional, so it would be captured on another render.`,
    );
  }
  return undefined;
}

/** Type checks and lint directives depend on place, too. */
function refuseIfChecksChange(site: Site, move: Move, { file, types }: Context): Refusal | undefined {
  const { call, value, deps, component } = site;
  const { declarator, use } = move;
  const declaration = rangeWithComments(file, declarator.parent);
  const isMultiLine =
    file.lineOf(startOf(value)) !== file.lineOf(endOf(deps)) || file.commentsIn(declaration).length > 0;
  const restOfLine = file.text.slice(endOf(use), file.lineEnd(endOf(use)));
  if (isMultiLine && directiveGoverning(file, startOf(use)) && /\w/.test(restOfLine)) {
    return refuse(
      "unsafe-move",
      "A directive comment covers the line of use, and moving several lines there would split it.",
    );
  }
  const directive = directiveGoverning(file, startOf(declarator));
  const travelsWithValue =
    file.lineOf(startOf(declarator)) === file.lineOf(startOf(value)) &&
    (declarator.parent as t.VariableDeclaration).declarations.length === 1;
  if (directive && isTypeDirective(directive) && !travelsWithValue) {
    return refuse("unsafe-move", "A type suppression points at the declaration, not at its value.");
  }
  if (!file.isTypeScript) return undefined;

  const guards = guardsOf(use, component.path).filter(({ at }) => startOf(at) > endOf(declarator));
  const isInDoubt = breaksWhenNarrowed(readsIn(call), guards);
  // Offered under the use, as the call's own place stands for its type argument.
  return isInDoubt && !types.pick(use, [true], false)
    ? refuse(
        "unsafe-move",
        "TypeScript narrows what it reads at the place of use, where it may no longer compile.",
      )
    : undefined;
}
