import type { Refusal } from "./refusal";

/** Where `optimize` acts. The command works that out from all files, and hands it to each. */
export interface ChosenPlace {
  /** Shared by the places of one change, which is made wholly or not at all. */
  changeId: string;
  /** `React.memo` on a component, an inline call on an element, or stable props for one. */
  form: "memo" | "element" | "props";
  path: string;
  line: number;
  column: number;
  /** The recorded renders that it should save. */
  renders?: number;
  /** Why it cannot be changed after all. */
  blocker?: Refusal;
}
