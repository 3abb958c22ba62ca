import type { Root } from "./devtools-hook";
import type { Fiber } from "./fiber";
import type { Recording } from "./recording";

/** Something that watches the app beside the profile. */
export interface Observer {
  /** After the commit has been counted. */
  onCommit?(root: Fiber, recording: Recording): void;
  /** Before `root.render` or `root.unmount` changes the page. For the latter, `element` is null. */
  onSchedule?(root: Root, element: unknown): void;
}

export const observers: Observer[] = [];
