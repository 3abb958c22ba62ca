import type { MemoHookCall } from "../analysis/react/memo-hooks";
import { refuseIfFormatterSplitsLine } from "../analysis/reformatting";
import { mayHaveExcessProperties } from "../analysis/types/prop-types";
import type { TransformOptions } from "../plan/options";
import type { Context } from "../plan/plan";
import { Refusal, refuse } from "../plan/refusal";
import type { Candidates } from "./candidates";
import { refuseCrowdedMoves } from "./crowding";
import { refuseIfOrderChanges } from "./factory-timing";
import { hookTaking } from "./keys";
import { entersBranch, type Move } from "./move";
import type { HookSite } from "./read-site";
import { refuseIfTypesChange } from "./type-changes";
import { typeToRepeat } from "./write-call";

export interface Inlining {
  site: HookSite;
  /** Undefined when the call is converted where it stands. */
  move: Move | undefined;
  typeStyle: "argument" | "cast";
}

export type Decisions = Map<MemoHookCall, Inlining | Refusal>;
type Flags = Pick<TransformOptions, "shared" | "lazy">;
/** A hook's form and place, before the other hooks and TypeScript have had their say. */
type Proposal = Pick<Inlining, "site" | "move">;

/** In source order. `flags` count in place of those in the context, so that a forecast can try others. */
export function decideAll(
  hooks: MemoHookCall[],
  candidates: Candidates,
  flags: Flags,
  context: Context,
): Decisions {
  const proposals = hooks.map((hook) => [hook, propose(hook, candidates, flags)] as const);
  const wanted = proposals.flatMap(([, proposal]) =>
    proposal instanceof Refusal ? [] : (proposal.move ?? []),
  );
  const crowded = refuseCrowdedMoves(wanted, context);
  const moves: Move[] = [];

  const settle = (hook: MemoHookCall, { site, move }: Proposal): Inlining | Refusal => {
    const obstacle =
      move &&
      (crowded.get(move) ??
        refuseIfOrderChanges(site, move, moves, context) ??
        refuseIfTypesChange(site, move, context));
    if (obstacle && !flags.shared) return obstacle;
    const inlining = withTypeStyle({ site, move: obstacle ? undefined : move }, context);
    if (!(inlining instanceof Refusal)) {
      if (inlining.move) moves.push(inlining.move);
      return inlining;
    }
    // The factory itself is typed as it was, where the value in it is not.
    const verbatim = flags.lazy && (flags.shared || !move) ? candidates.verbatim(hook) : inlining;
    return verbatim instanceof Refusal
      ? inlining
      : withTypeStyle({ site: verbatim, move: undefined }, context);
  };
  // From the bottom up, as a hook's way depends on where the later ones end up.
  const decisions = proposals
    .reverse()
    .map(
      ([hook, proposal]) => [hook, proposal instanceof Refusal ? proposal : settle(hook, proposal)] as const,
    );
  return new Map(decisions.reverse());
}

function propose(hook: MemoHookCall, candidates: Candidates, { shared, lazy }: Flags): Proposal | Refusal {
  const plain = lazy ? candidates.cheap(hook) : candidates.eager(hook);
  const triesVerbatim = plain instanceof Refusal && lazy && (hook.hook === "useMemo" || shared);
  const site = triesVerbatim ? candidates.verbatim(hook) : plain;
  if (site instanceof Refusal) return site;
  if (hookTaking(site.call) && !(shared && lazy)) {
    return new Refusal(
      "hook-dependency",
      "The value is an argument of a hook, and has no name to give its key.",
      "Give the value a variable, or pass `--shared --lazy`.",
    );
  }
  const found = candidates.moveOf(site);
  if (found instanceof Refusal && !shared) return found;
  // A hook cannot stand in a branch, so `from-inline` can bring a factory back exactly only from outside one.
  const staysPut =
    found instanceof Refusal ||
    (shared && triesVerbatim && found && (!site.isLazy || entersBranch(found, site.component)));
  return candidates.objectionTo(site) ?? { site, move: staysPut ? undefined : found };
}

function withTypeStyle({ site, move }: Proposal, context: Context): Inlining | Refusal {
  const splitLine = refuseIfFormatterSplitsLine(site.value, move?.use ?? site.call, context);
  if (splitLine) return splitLine;
  // A factory's result may have more properties than its type; an argument may not.
  const type = site.factory && typeToRepeat(site, move);
  const isInDoubt = type && mayHaveExcessProperties(site.value, type, context);
  // A factory widens `"all"` to a string; an argument does not.
  const staysLiteral = context.file.isTypeScript && !type && !move && site.value.isLiteral();
  const styles: Inlining["typeStyle"][] = type ? ["argument", "cast"] : ["argument"];
  const typeStyle =
    isInDoubt || staysLiteral ? context.types.pick(site.call, styles, "argument") : "argument";
  return typeStyle
    ? { site, move, typeStyle }
    : refuse("unspellable-type", "As an argument, the value would not pass the type check.");
}
