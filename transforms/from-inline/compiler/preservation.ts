/** Predicts where React Compiler would say that "existing memoization could not be preserved". */
import type { Binding, NodePath } from "@babel/traverse";
import { repeatersAround } from "../../analysis/control-flow/repetition";
import { accessFrom, readsIn, reliedOnProperties } from "../../analysis/deps/reads";
import { initializerOf, isReactive, isStable } from "../../analysis/deps/variables";
import type { Component } from "../../analysis/react/components";
import { callsHook } from "../../analysis/values/effects";
import { cached } from "../../syntax/cache";
import { groupBy, startsWith, unique } from "../../syntax/collections";
import { endOf, startOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { type Declaration, type Hook, isDeclaration, type Progress } from "../model/declarations";
import { PlanTrace } from "./trace-plan";
import { isDuring, type Span, type Value } from "./value-graph";

export interface SpanConflict {
  /**
   * A dependency belongs to a span that is still open at the hook, or is a literal in one that has a hook inside and so
   * is not memoized. Or the open span has the same inputs as the hook, and the compiler drops the hook.
   */
  kind: "open-dependency" | "unkept-dependency" | "absorbed";
  hook: Hook;
  span: Span;
  /** The locals whose freezing may close it, the most likely first. */
  locals: Binding[];
}

/** A setter that is declared inside a span is no longer known to be stable. */
interface UnlistedSetters {
  kind: "unlisted-setters";
  hook: Hook;
  setters: Binding[];
}

export type Conflict = SpanConflict | UnlistedSetters;

/** `declarations` are those that will be written, each after all that it needs. */
export function findConflicts(declarations: Declaration[], progress: Progress): Conflict[] {
  return [...groupBy(declarations, ({ component }) => component)].flatMap(([component, own]) => {
    const trace = new PlanTrace(component, own, progress);
    const spans = trace.tracer.graph.mergedSpans();
    const unkept = spans.filter((span) => trace.tracer.hookTimes.some((at) => isDuring(at, span)));
    return trace.hooks
      .filter(({ hook }) => !hook.keepsDeps)
      .flatMap((traced) => {
        const around = spans.filter((span) => isDuring(traced.at, span));
        const literals = traced.inputs.filter(({ code }) =>
          /^(?:Object|Array|New)Expression$/.test(code.type),
        );
        return (
          conflictOver("open-dependency", traced.inputs, around, traced.hook) ??
          conflictOver("unkept-dependency", literals, unkept, traced.hook) ??
          absorptionOf(
            traced.hook,
            around.findLast((span) => !unkept.includes(span)),
            trace,
          ) ??
          unlistedSettersOf(traced.hook, spans, trace) ??
          []
        );
      });
  });
}

function conflictOver(
  kind: SpanConflict["kind"],
  inputs: Value[],
  spans: Span[],
  hook: Hook,
): Conflict | undefined {
  for (const span of spans) {
    const input = inputs.find((value) => span.members.includes(value));
    if (input) return { kind, hook, span, locals: localsOf([...input.ancestry, ...span.members], hook) };
  }
  return undefined;
}

const localsOf = (values: Value[], { site }: Hook): Binding[] =>
  unique(values.flatMap(({ variable }) => variable ?? [])).filter(
    ({ path }) => endOf(path) <= startOf(site.value),
  );

function absorptionOf(hook: Hook, span: Span | undefined, trace: PlanTrace): Conflict | undefined {
  if (!span) return undefined;
  const { reads, declaredAt } = trace.tracer;
  const own = trace.readsLeftIn(hook.site.value);
  const isInput = (binding: Binding | undefined): boolean =>
    binding !== undefined && varies(binding, hook.component) && (declaredAt.get(binding) ?? 0) < span.start;
  const isFromInside = hook.dependencies.some(({ root }) =>
    isDeclaration(root)
      ? (trace.times.get(root) ?? 0) > span.start
      : varies(root, hook.component) && !isInput(root),
  );
  const hasOtherInput = [
    ...reads.filter(({ at }) => isDuring(at, span)).map(({ access }) => access),
    ...readsIn(span.opener),
  ].some(
    (read) =>
      isInput(read.binding) &&
      !own.some(
        (one) =>
          one.binding === read.binding && startsWith(reliedOnProperties(read), reliedOnProperties(one)),
      ),
  );
  return isFromInside || hasOtherInput
    ? undefined
    : { kind: "absorbed", hook, span, locals: localsOf(span.members, hook) };
}

/** Whether a variable follows from props or hooks. */
const varies = cached((binding: Binding, component: Component): boolean => {
  const value = initializerOf(binding);
  return (
    isReactive(binding, component) &&
    (!value ||
      callsHook(value) ||
      readsIn(value).some((read) => read.binding && varies(read.binding, component)))
  );
}, true);

function unlistedSettersOf(hook: Hook, spans: Span[], trace: PlanTrace): Conflict | undefined {
  const { declaredAt } = trace.tracer;
  const isInSpan = (setter: Binding): boolean =>
    spans.some((span) => isDuring(declaredAt.get(setter) ?? 0, span)) ||
    [...declaredAt.keys()].some(
      (other) => startOf(other.path) < startOf(setter.path) && isRefSetInRender(other, hook.component),
    );
  const setters = unique(trace.readsLeftIn(hook.site.value).flatMap(({ binding }) => binding ?? [])).filter(
    (binding) =>
      isStable(binding) &&
      !initializerOf(binding) &&
      !hook.dependencies.some(({ root }) => root === binding) &&
      isInSpan(binding),
  );
  return setters.length > 0 ? { kind: "unlisted-setters", hook, setters } : undefined;
}

/** A ref opens a span too where a handler sets it that a list or a helper makes. */
function isRefSetInRender(binding: Binding, component: Component): boolean {
  const isNestedWrite = (use: NodePath): boolean =>
    use.isIdentifier() && accessFrom(use).use === "write" && repeatersAround(use, component).length > 1;
  return isStable(binding) && referencesTo(binding).some(isNestedWrite);
}
