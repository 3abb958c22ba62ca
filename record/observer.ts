import type { Fiber } from "./fiber";
import type { Recording } from "./recording";

/** Something that watches the app beside the profile. */
export interface Observer {
  /** After the commit has been counted. */
  onCommit?(root: Fiber, recording: Recording): void;
  /** For each of the user's events, before the app's handlers. */
  onEvent?(event: Event): void;
  /** Texts to save beside the profile, by the end of their files' names. Only the profile's ends in ".json". */
  files?(): Record<string, string>;
}

export const observers: Observer[] = [];
