import type { NodePath } from "@babel/traverse";
import { expressionsOf, type Guard } from "../../analysis/control-flow/guards";
import { type Access, readsIn } from "../../analysis/deps/reads";
import { callsHook } from "../../analysis/values/effects";
import type { Context } from "../../plan/plan";
import { isCallee } from "../../syntax/nodes";
import { containsAny, withCasts } from "../../syntax/tree";
import type { Hoisting } from "../decided";
import { isLostInFactory } from "../guard/narrowing";
import { depthReadableEarly, showsSignOfGetter } from "../hoist/plain-fields";
import { sharesData } from "../hoist/present-by-type";
import { effectReachedFrom, initOf, type Site } from "../site";
import { isReadLater, type Part } from "./listed";
import { canBeOptional, isOptionalAlready, presenceDepthsOf } from "./optional-paths";

/** Whether React's tools take a listed path for what the value reads, so that it needs no name. */
export function isAcceptedAsPath(
  { code, uses }: Part,
  path: Access,
  site: Site,
  { context, form, narrowing }: Hoisting,
): boolean {
  const isPlain = (use: NodePath): boolean =>
    !use.isJSX() &&
    (!isCallee(withCasts(use)) || lintsWithBiomeAlone(context)) &&
    !containsAny(use.node, ({ type }) => type === "TSNonNullExpression");
  const losesNarrowing =
    context.file.isTypeScript &&
    narrowing !== "none" &&
    uses.some((use) => !isReadLater(use, site) && isLostInFactory(use, site));
  // React Compiler may infer `user.id` where the deps say `user?.id`.
  const isInDoubt = form === "named" && [code, ...uses].some((use) => use.isOptionalMemberExpression());
  return (
    [code, ...uses].every(isPlain) && !path.properties.includes("current") && !losesNarrowing && !isInDoubt
  );
}

/** Whether `?.` does the work of a path's guards. It is added only where a name would be worse. */
export function canDropGuards(
  { code, uses }: Part,
  path: Access,
  guards: Guard[],
  site: Site,
  hoisting: Hoisting,
): boolean {
  const { context, narrowing, form } = hoisting;
  const later = uses.filter((use) => isReadLater(use, site));
  if (guards.length === 0 || (later.length === uses.length && isOptionalAlready([code], guards))) return true;
  // A hook that lists a path freezes its variable for React Compiler, which a copy of the field does not.
  const isNameWorse =
    form === "frozen" || (later.length > 0 && depthReadableEarly(path, context) < path.properties.length);
  const mayBeUndefined = !context.file.isTypeScript || narrowing === "none" || narrowing === "least";
  return (
    isNameWorse && mayBeUndefined && presenceDepthsOf(path, guards) !== undefined && uses.every(canBeOptional)
  );
}

/**
 * Whether a handler can go on reading `theme.color` as it is, under `[theme?.color]`. That takes guards that are about
 * something else. It is for what a hook gives, and for where TypeScript has refused a `?.` in the function itself.
 */
export function isListableAsOptional(part: Part, path: Access, site: Site, hoisting: Hoisting): boolean {
  const { context, decided, form, narrowing } = hoisting;
  const { binding, properties, steps } = path;
  if (!binding || form !== "plain" || part.conditions.length > 0 || decided.variables.has(binding)) {
    return false;
  }
  const isFromHook = binding.path.isVariableDeclarator() && callsHook(initOf(binding.path));
  const isWanted =
    isFromHook || (narrowing !== "none" && effectReachedFrom(site, context.project) !== undefined);
  const tested = site.guards.flatMap(expressionsOf).flatMap(readsIn);
  return (
    isWanted &&
    isAcceptedAsPath(part, path, site, hoisting) &&
    !sharesData(tested, [path], site.component) &&
    properties.every((name, depth) => !showsSignOfGetter(steps[depth] as NodePath, name, context))
  );
}

/** ESLint's rule wants `props` listed for `props.onSave()`. Biome's takes the path. */
function lintsWithBiomeAlone({ file, project, options }: Context): boolean {
  const names = project.dependenciesFor(file.path).flatMap((set) => [...set]);
  const hasCompiler = options.reactCompiler || project.reactCompilerUseFor(file.path);
  return (
    names.includes("@biomejs/biome") && !names.some((name) => /(?:es|ox)lint/.test(name)) && !hasCompiler
  );
}
