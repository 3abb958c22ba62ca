// How the recorder in a browser talks to the test that drives it.

/** The global under which the page finds the `Driver`. */
export const DRIVER = "inlineMemoDriver";

export interface Driver {
  /** The name of the global function that takes a `Message`. */
  binding: string;
  takesFingerprints: boolean;
  title: string;
}

export interface Message {
  /** Of its document. Each has a profile of its own. */
  isFirst: boolean;
  /** A profile replaces the one before, and fingerprints add up. */
  kind: "profile" | "fingerprints";
  text: string;
}
