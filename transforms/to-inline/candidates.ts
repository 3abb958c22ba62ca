import type * as t from "@babel/types";
import { refuseIfCompilerObjects } from "../analysis/react/compiler";
import type { MemoObject } from "../analysis/react/inline-memo";
import { isInsideMemoized, type MemoHookCall } from "../analysis/react/memo-hooks";
import type { Context } from "../plan/plan";
import { Refusal, refuse } from "../plan/refusal";
import { remembering } from "../syntax/collections";
import { containsAny, withCasts } from "../syntax/tree";
import { findMove } from "./find-use";
import { readLazySite } from "./lazy-site";
import type { Move } from "./move";
import { type HookSite, readHook, readSite, type UsualHook } from "./read-site";
import { refuseIfSuppressionGoesUnused } from "./suppressions";

/** The forms that the hooks of a file could take. Each is worked out once, for the run and for its forecasts. */
export class Candidates {
  private readonly memoCalls: ReadonlySet<t.Node>;

  constructor(
    hooks: MemoHookCall[],
    private readonly memos: MemoObject[],
    private readonly context: Context,
  ) {
    const inlineCalls = memos.flatMap(({ calls }) => calls.map(({ path }) => path.node));
    this.memoCalls = new Set<t.Node>([...hooks.map(({ call }) => call.node), ...inlineCalls]);
  }

  private readonly usual = remembering((hook: MemoHookCall) => readHook(hook, this.context));

  /** `memo.key(value, deps)` */
  readonly eager = this.reading((hook) => readSite(hook, this.context));

  /** The same, but never at the price that `--allow eager-evaluation` accepts. */
  readonly cheap = this.reading((hook) => {
    const { options } = this.context;
    const allow = options.allow.filter((one) => one !== "eager-evaluation");
    return readSite(hook, { ...this.context, options: { ...options, allow } });
  });

  /** The form that is the hook itself, as long as it stays where it is. */
  readonly verbatim = this.reading((hook) =>
    hook.hook === "useMemo"
      ? readLazySite(hook, this.memos, this.context)
      : readSite(hook, this.context, true),
  );

  /** Undefined for `onClick={useCallback(…)}` and `return useMemo(…)`, which are at their place of use already. */
  readonly moveOf = remembering((site: HookSite): Move | Refusal | undefined =>
    withCasts(site.call).parent.type === "VariableDeclarator"
      ? findMove(site, this.memoCalls, this.context)
      : undefined,
  );

  /** What speaks against the call in any place. */
  readonly objectionTo = remembering(
    (site: HookSite): Refusal | undefined =>
      refuseIfCompilerObjects(site.call, site.component, this.context) ??
      refuseIfSuppressionGoesUnused(site, this.context),
  );

  private reading(read: (hook: UsualHook) => HookSite | Refusal): (hook: MemoHookCall) => HookSite | Refusal {
    return remembering((hook: MemoHookCall) => {
      const usual = this.usual(hook);
      const site = usual instanceof Refusal ? usual : read(usual);
      return site instanceof Refusal ? site : (this.refuseIfNested(site) ?? site);
    });
  }

  private refuseIfNested({ call, component }: HookSite): Refusal | undefined {
    const holdsOne = containsAny(call.node, (node) => node !== call.node && this.memoCalls.has(node));
    return holdsOne || isInsideMemoized(call, this.memoCalls, component.path)
      ? refuse("unsupported-call", "One memo hook is nested in another.")
      : undefined;
  }
}
