// Causes and advice in words.
import { OTHER_KEYS, WHOLE_VALUE } from "../../record/format";
import type { Advice } from "./advice";
import type { NamedCause } from "./causes";
import type { Named, NamedSource } from "./names";
import { amountOf, milliseconds, placeOf, shown, shownRow, someOf, type Style, whole } from "./style";

const MAX_CAUSES = 2;
const MAX_FIELDS = 2;

/** The most frequent cause, and the next if it comes close: `context Cart (total changed; add new but equal)`. */
export function formatCauses(causes: NamedCause[], { cell }: Style): string {
  const main = causes.filter(({ renders }) => renders * 2 > (causes[0]?.renders ?? 0));
  return main
    .slice(0, MAX_CAUSES)
    .map((cause) => formatCause(cause, cell))
    .join(", ");
}

function formatCause({ kind, changed, renewed, ...source }: NamedCause, cell: Style["cell"]): string {
  const fields = (names: string[], what: string): string | false => {
    const named = names.filter((name) => name !== WHOLE_VALUE && name !== OTHER_KEYS);
    return named.length > 0 && `${someOf(named, cell, MAX_FIELDS)} ${what}`;
  };
  const isOnlyNew = kind !== "parent" && changed.length === 0;
  const details = [
    fields(changed, "changed"),
    fields(renewed, "new but equal") || (isOnlyNew && "new but equal"),
  ];
  const subject = kind === "props" || kind === "parent" ? kind : formatSource({ kind, ...source }, cell);
  return details.some(Boolean) ? `${subject} (${details.filter(Boolean).join("; ")})` : subject;
}

function formatSource({ kind, name, position, provider }: NamedSource, show: Style["code"]): string {
  if (name) return `${kind} ${shown(name, show)}`;
  if (provider) return `${kind} of ${shown(provider.name, show)}`;
  return position ? `${kind} no. ${position}` : kind;
}

export function formatAdvice(advice: Advice, style: Style): string {
  const { code } = style;
  const cost = `${amountOf(advice.renders, "render")}, ${milliseconds(advice.time)}`;
  const at = (named: Named | null | undefined): string => (named?.path ? ` (${placeOf(named, style)})` : "");
  switch (advice.kind) {
    case "split-context": {
      const { context, changed, consumers, used } = advice;
      const names = someOf(
        consumers.map(({ name }) => name),
        code,
      );
      const apart = used.length > 0 ? `apart from ${someOf(used, code)}` : "in a context of their own";
      return (
        `Split the ${formatSource(context, code)}${at(context.provider)}: keep ${someOf(changed, code)} ${apart}. ` +
        `${names} rendered for such a change and showed the same (${cost}).`
      );
    }
    case "move-state":
      return (
        `Move the ${formatSource(advice.state, code)} of ${shown(advice.component.name, code)}${at(advice.component)} ` +
        `down to the components that use it. Most of what it renders below does not change (${cost}).`
      );
    case "mount-when-open":
      return (
        `Mount ${shownRow(advice, code)}${at(advice.owner)} only when it is open. ` +
        `It rendered while it showed nothing (${cost}).`
      );
    case "remounts":
      return (
        `${shownRow(advice, code)}${at(advice.owner)} mounted again ${whole(advice.renders)} times (${milliseconds(advice.time)}). ` +
        (advice.isDeclaredInside
          ? "It is a new function on each render: declare it at the top level."
          : "Check that its key, and the elements around it, stay the same.")
      );
  }
}
