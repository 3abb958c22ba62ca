import type { Node } from "@babel/types";
import type { Refusal } from "./refusal";

/** Where `optimize` acts. The command works that out from all files, and hands it to each. */
export interface ChosenPlace {
  /** Shared by the places of one change, which is made wholly or not at all. */
  changeId: string;
  /** The name of a rewrite in optimize/rewrites. */
  rewrite: string;
  path: string;
  line: number;
  column: number;
  /** The code is the outermost node of this type that starts there. */
  nodeType: Node["type"];
  /** The recorded renders that it should save. */
  renders?: number;
  /** The milliseconds that it should save, if the profile is good for that. */
  time?: number;
  /** Why it cannot be changed after all. */
  blocker?: Refusal;
}
