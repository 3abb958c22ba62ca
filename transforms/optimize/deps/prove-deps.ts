// Shows that a value stays the same while its deps do, and prints them.
import type { NodePath } from "@babel/traverse";
import { quoteCode, refusalFor } from "../../analysis/proof/obstacles";
import { verdictOnRemembering } from "../../analysis/proof/self-contained";
import { refuseIfCompilerObjects } from "../../analysis/react/compiler";
import type { Component } from "../../analysis/react/components";
import { isRuntimeStale } from "../../analysis/react/stale-runtime";
import { indentRest } from "../../edit/snippet";
import { styleOf } from "../../edit/style";
import type { Trusted } from "../../plan/blockers";
import { Refusal, refuse } from "../../plan/refusal";
import { unique } from "../../syntax/collections";
import { type Located, startOf } from "../../syntax/range";
import { placeOf } from "../../syntax/source-file";
import { hooksReachedFrom } from "../hooks-reached";
import type { Deciding, Writing } from "../rewrite";
import { type Dependency, type Reading, readDeps } from "./read-deps";
import { shorten } from "./shorten";

export interface ProvenDeps extends Pick<Reading, "parts" | "dependencies"> {
  trusted: Trusted[];
}

export function proveDeps(value: NodePath, component: Component, context: Deciding): ProvenDeps | Refusal {
  const { file, project } = context;
  const { parts, dependencies, repeated, misfits } = readDeps(value, component, context);
  // A hook may give something new without any dependency being so.
  const [hook] = parts.flatMap((part) => (part.isFunction() ? [] : hooksReachedFrom(part, project)));
  if (hook && misfits.length === 0) {
    return refuse(
      "untracked-value",
      `${quoteCode(hook)} ${placeOf(hook, file)} is a hook, which deps cannot list.`,
    );
  }
  const { obstacles, trusted } = verdictOnRemembering(parts, repeated, component.path, project, "all");
  const blocked = refusalFor(obstacles, file);
  if (misfits.length > 0) {
    return allOf([...misfits.map(({ refusal }) => refusal), ...(blocked ? [blocked] : [])]);
  }
  if (blocked) return blocked;
  const objection = dependencies
    .map(({ code }) => !context.steady.has(code.node) && refuseIfCompilerObjects(code, component, context))
    .find(Boolean);
  if (objection) return objection;
  if (dependencies.length > 0 && isRuntimeStale(context)) return refuse("stale-runtime");

  return {
    parts,
    trusted,
    dependencies: project.widerGrants ? shorten(dependencies, trusted, component, project) : dependencies,
  };
}

const MOST_MISFITS = 4;

/** The first names the reason. The others are told at once, so that one remedy does not just show the next. */
export function allOf(refusals: Refusal[]): Refusal {
  const [{ reason, remedy }] = refusals as [Refusal];
  const messages = unique(refusals.map(({ message }) => message)).slice(0, MOST_MISFITS);
  return new Refusal(
    reason,
    messages.join(" "),
    remedy,
    refusals.flatMap(({ blockers }) => blockers),
  );
}

/** For a call whose arguments start one level deeper than the line of `place`. */
export function printDeps(dependencies: Dependency[], place: Located, { file, names }: Writing): string {
  const { indent, width, trailingComma } = styleOf(file);
  const texts = unique(dependencies.map(({ code, text }) => names.get(code.node) ?? text));
  const oneLine = `[${texts.join(", ")}]`;
  const fits = file.indentAt(startOf(place)).length + indent.length + oneLine.length < width;
  return fits ? oneLine : `${indentRest(`[\n${texts.join(",\n")}`, indent)}${trailingComma}\n]`;
}
