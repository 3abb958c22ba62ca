/** What is done about the hooks that React Compiler would reject. The file is then decided again. */
import type { NodePath } from "@babel/traverse";
import type { Node } from "@babel/types";
import { readsIn } from "../../analysis/deps/reads";
import { isLocalTo } from "../../analysis/deps/variables";
import { impuritiesIn } from "../../analysis/values/effects";
import { firstChangedIn } from "../../analysis/stability/volatility";
import { topLevelStepOf } from "../../edit/body-editor";
import type { Context } from "../../plan/plan";
import type { Refusal } from "../../plan/refusal";
import { contains, endOf, startOf } from "../../syntax/range";
import { containsOwn } from "../../syntax/tree";
import type { Conflict, SpanConflict } from "../compiler/preservation";
import type { Hook, Progress } from "../model/declarations";
import type { Site } from "../model/site";
import { refuseConflict } from "./compiler-refusals";
import { siteForLocal } from "./fresh-locals";

interface Remedy {
  /** Locals that get a hook of their own, which freezes them. */
  locals: Site[];
  anchor?: NodePath;
  refusal?: Refusal;
}

export class Remedies {
  /** By the value of a site, as the sites of locals are made anew in each round. */
  private readonly bySite = new Map<Node, Remedy>();

  constructor(private readonly context: Context) {}

  localsFor(site: Site): Site[] {
    return this.refusalOf(site) ? [] : this.remedyFor(site).locals;
  }

  refusalOf(site: Site): Refusal | undefined {
    return this.remedyFor(site).refusal;
  }

  applyTo(hook: Hook, progress: Progress): Hook {
    const { locals, anchor = hook.anchor } = this.remedyFor(hook.site);
    const freezers = locals.flatMap(({ value }) => progress.hooks.get(value.node) ?? []);
    return { ...hook, anchor, needs: [...freezers, ...hook.needs] };
  }

  /** Returns whether the file must be decided again. Each round adds a remedy or a refusal, so the rounds end. */
  settle(conflicts: Conflict[]): boolean {
    const open = conflicts.filter((conflict) => conflict.kind !== "unlisted-setters");
    // One remedy may serve several hooks, so none is given up while there is one to try.
    if (open.filter((conflict) => this.tryRemedy(conflict)).length > 0) return true;
    for (const conflict of open) {
      this.remedyFor(conflict.hook.site).refusal = refuseConflict(conflict, this.context);
    }
    for (const conflict of conflicts) {
      if (conflict.kind !== "unlisted-setters") continue;
      conflict.hook.dependencies.push(...conflict.setters.map((root) => ({ root, path: "" })));
    }
    return open.length > 0;
  }

  private remedyFor({ value }: Site): Remedy {
    const remedy = this.bySite.get(value.node) ?? { locals: [] };
    this.bySite.set(value.node, remedy);
    return remedy;
  }

  private tryRemedy(conflict: SpanConflict): boolean {
    const { hook, span } = conflict;
    const remedy = this.remedyFor(hook.site);
    const statement = topLevelStepOf(span.opener, hook.component);
    if (conflict.kind === "absorbed" && canPrecede(hook, statement)) {
      remedy.anchor = statement;
      return true;
    }
    // A hook around a mere read would pass too, but nobody would write it.
    const local = conflict.locals
      .flatMap((binding) => siteForLocal(binding, hook.site, this.context) ?? [])
      .find(({ value }) => isMade(value) && !remedy.locals.some((tried) => tried.value.node === value.node));
    if (local) remedy.locals.push(local);
    return local !== undefined;
  }
}

const isMade = ({ node }: NodePath): boolean =>
  containsOwn(node, ({ type }) =>
    /(?:Call|New|Object|Array|Function)Expression$|^FunctionDeclaration$/.test(type),
  );

/** Whether the hook gives the same value above an earlier statement. */
function canPrecede(hook: Hook, statement: NodePath): boolean {
  const { anchor, component, site, needs, guards, isInPlace } = hook;
  const reads = [site.value, ...site.listed].flatMap(readsIn);
  const passed = anchor.inList
    ? anchor.getAllPrevSiblings().filter((one) => startOf(one) >= startOf(statement))
    : [];
  return (
    !isInPlace &&
    needs.length + guards.length === 0 &&
    passed.some((one) => contains(one, statement)) &&
    passed.every((one) => one.isVariableDeclaration()) &&
    impuritiesIn(site.value).length === 0 &&
    reads.every(
      ({ binding }) =>
        !binding || !isLocalTo(binding, component) || endOf(binding.path) <= startOf(statement),
    ) &&
    !firstChangedIn({ start: startOf(statement), end: startOf(anchor) }, reads, component)
  );
}
