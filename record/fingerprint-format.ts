// What the recorder writes under `--verify`: a log of how the page changes, with one entry on each line.
// It holds a hash of each text and attribute, never the value.

/** Names the temporary folder of one run. The recorder takes fingerprints only where it is set. */
export const VERIFY_VARIABLE = "INLINE_MEMO_VERIFY";
export const FINGERPRINT_SUFFIX = ".pages";

export type Entry = ComponentEntry | ElementEntry | SceneEntry | StepEntry | EndEntry;

/** A component, in one chain of components from the root down. */
export interface ComponentEntry {
  kind: "component";
  id: number;
  name: string;
  /** A hash, which shows whether a run had the changed code. */
  code: number;
  parent: number | null;
}

/** A DOM element as it is from now on. */
export interface ElementEntry {
  kind: "element";
  id: number;
  tag: string;
  /** Null for an element that React did not make. */
  component: number | null;
  /** By what they are of: "text", "attribute class", "value" and so on. */
  hashes: Record<string, number>;
  children: number[];
}

/** A test or a page load begins. `page` is the id of the topmost element. */
export interface SceneEntry {
  kind: "scene";
  page: number;
  title: string;
}

/** The page is to be compared as it is now. */
export interface StepEntry {
  kind: "step";
  page: number;
  /** The same for the same step of a scene in another run. */
  key: string;
  /** Such as "before click 2, on <button> in Toolbar". */
  label: string;
  /** What shows while React is at work depends on its speed, which is just what a change alters. */
  isBusy: boolean;
}

/** The last step of a scene. The end of the log counts as one too, since no notice comes of it. */
export interface EndEntry {
  kind: "end";
  page: number;
}
