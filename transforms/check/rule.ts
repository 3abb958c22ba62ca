import type { NodePath } from "@babel/traverse";
import type { Context } from "../plan/plan";
import type { TextEdit } from "../plan/text-edit";
import type { Located } from "../syntax/range";
import type { CallGroup, CheckedCall } from "./call-groups";

/** One kind of finding. Its name is the `reason` in reports, and the name of the ESLint rule. */
export interface Rule {
  name: string;
  meaning: string;
  remedy: string;
  find(group: CallGroup, context: Context): Problem[];
}

export interface Problem {
  /** Where reports place it: a call, with or without a key. */
  site: CheckedCall | { path: NodePath; key?: undefined };
  /** The other call, if the problem lies between two. */
  earlier?: CheckedCall;
  /** What an editor underlines. */
  at: Located;
  message: string;
  /** In place of the rule's. */
  remedy?: string;
  repair?: Repair;
}

/** What to change. Several repairs may add to one list of deps or keys, so those are not given as edits. */
export interface Repair {
  /** How an editor offers it. */
  title: string;
  /** False if a person has to decide, so `--fix` leaves it. */
  isSafe: boolean;
  edits?: TextEdit[];
  addsDeps?: string[];
  /** The key that the call has afterwards, which a list of keys has to hold. */
  key?: string;
  declares?: "import" | "memo";
}

/** A problem, with the rule that found it and where. */
export interface Found extends Problem {
  remedy: string;
  rule: Rule;
  group: CallGroup;
}
