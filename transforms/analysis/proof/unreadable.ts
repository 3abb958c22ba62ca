// A module that does not parse may do anything with what it imports.
import type { NodePath } from "@babel/traverse";
import { basename } from "node:path";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { fileOf } from "../../syntax/source-file";
import { searchExport } from "../modules/importers";
import { throughContext } from "../values/suppliers";
import { holderAt, traceForward } from "../values/uses";
import type { Mode, Prover } from "./needs";

export function doubtUnreadable(path: string, question: Mode & { read: NodePath }, proof: Prover): void {
  proof.doubt(question, "unreadable-file", basename(path));
}

/** For a component, a context or an object, of which the proof has searched all uses. */
export function checkUsersAreRead(
  holder: NodePath,
  question: Mode & { read: NodePath },
  proof: Prover,
): void {
  if (!question.isStrict) return;
  proof.postpone(() => {
    // That search has tried to parse the users, so most projects need no second one.
    const path = proof.project.unreadableModules.size > 0 && unreadableUserOf(holder, proof.project);
    if (path) doubtUnreadable(path, question, proof);
  });
}

/** The path of a module that gets the value through an import, and does not parse. */
export const unreadableUserOf = cached((holder: NodePath, project: Project): string | undefined => {
  let found: string | undefined;
  traceForward([holderAt(holder)], { project, entersPackages: false }, (use) => {
    if (use.kind === "export") {
      found ??= searchExport(fileOf(use.at).path, use.name, { project }).unreadable[0];
    }
    return found ? [] : throughContext(use, project);
  });
  return found;
});
