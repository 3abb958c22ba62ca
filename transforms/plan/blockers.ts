// What can stand in the way of skipping a render. docs/wrap-props.md lists the codes.

interface BlockerKind {
  /** Follows the code that is read: `location.hash` "can change without a new prop". */
  message: string | ((detail: string) => string);
  remedy: string;
}

const CHANGES = "can change without a new prop";
const NOT_PURE = "is not known to give the same result each time";
const EVERY_UPDATE = "runs on every update";
const vouch = (condition: string): string => `If ${condition}, put \`// inline-memo-trust\` above it.`;

export const BLOCKERS = {
  "global-read": {
    message: CHANGES,
    remedy: `Keep it in state, or subscribe with useSyncExternalStore. ${vouch("it never changes on this page")}`,
  },
  "ref-read": {
    message: CHANGES,
    remedy: "Read the ref only in effects and handlers, and keep what is shown in state.",
  },
  "assigned-variable": {
    message: CHANGES,
    remedy: `Make the variable a const, or keep it in state. ${vouch("it is assigned only before the first render")}`,
  },
  "clock-or-chance": {
    message: CHANGES,
    remedy: `Take the time or the random value once, in state, and pass it down. ${vouch("an older value will do")}`,
  },
  "class-field": {
    message: CHANGES,
    remedy: "Keep the field in state, or assign it only in the constructor.",
  },
  "live-object": {
    message: CHANGES,
    remedy: `Read it through the library's hook or observer, or pass down the plain value. ${vouch("a prop or a hook changes whenever it does")}`,
  },
  instance: {
    message: (made) => `belongs to an instance${made}, which can change in place`,
    remedy: `Pass down the plain values that are shown, not the instance. ${vouch("the instance never changes")}`,
  },
  "changed-in-place": {
    message: (write) => `is changed in place by ${write}`,
    remedy:
      "Replace the object with a changed copy there. If that change never shows, put `// inline-memo-trust` above the change.",
  },
  "may-be-changed": {
    message: (write) => `may be changed in place by ${write}`,
    remedy: `Replace the object with a changed copy there. ${vouch("that code changes another object, or none")}`,
  },
  "unknown-data": {
    message: "is not shown to be plain data",
    remedy: `Pass down the strings and numbers that are shown. ${vouch("it is replaced and never changed")}`,
  },
  "package-data": {
    message: (source) => `comes from ${source}, and is not known to be plain data`,
    remedy: `Pass down the strings and numbers that are shown. ${vouch("the package never changes it in place")}`,
  },
  "unknown-call": {
    message: NOT_PURE,
    remedy: `Call it in the parent, and pass down its result. ${vouch("the same arguments give the same result")}`,
  },
  "package-call": {
    message: (source) => `calls ${source}, and ${NOT_PURE}`,
    remedy: `Call it in the parent, and pass down its result. ${vouch("it is pure, or a hook that subscribes to all it gives")}`,
  },
  "grant-lapsed": {
    message: (call) => `finds out only on its next render about ${call}`,
    remedy: `Use a call that notifies there, such as resetQueries, or set i18next's bindI18nStore. ${vouch("that call never changes what is on the screen")}`,
  },
  "unseen-caller": {
    message: "comes from a caller that is not seen",
    remedy: `Pass down the function's result, not the function. ${vouch("every caller passes a pure one")}`,
  },
  "unread-class": {
    message: "is a class that is not read",
    remedy: `Extend React's own Component. ${vouch("the class shows only its props and state")}`,
  },
  "unseen-consumers": {
    message: "hands a new value to consumers that cannot be found",
    remedy: `Memoize the provider's value by hand. ${vouch("no consumer counts on a new value")}`,
  },
  "unfollowed-context": {
    message: "may read the context in a way that cannot be followed",
    remedy: "Read the context with useContext.",
  },
  "unreadable-file": {
    message: (file) => `depends on ${file}, which cannot be read`,
    remedy: `Repair that file's syntax, or split it if it is over 1 MB. ${vouch("that file does nothing to it")}`,
  },
  "too-large": {
    message: "leads to more code than one proof can follow",
    remedy: "Memoize a smaller part of the tree.",
  },
  "too-far": {
    message: "goes to more places than can be searched for a change",
    remedy: `Memoize a smaller part of the tree. ${vouch("nothing changes it in place")}`,
  },
  "write-in-render": {
    message: `is changed by code that ${EVERY_UPDATE}`,
    remedy: "Change a copy, or move the change into an effect or a handler.",
  },
  "every-update": {
    message: EVERY_UPDATE,
    remedy: "Give the effect a list of deps, or have componentDidUpdate compare with the previous props.",
  },
  "new-dependency": {
    message: `is new each time, so the code that waits for it to change ${EVERY_UPDATE}`,
    remedy: "List or compare the values that it is made from, or memoize it.",
  },
  "new-ref": {
    message: `is a new ref, so it ${EVERY_UPDATE}`,
    remedy: "Give the ref callback one identity, with useCallback.",
  },
  "new-component": {
    message: "is a new component on every render, whose state starts afresh",
    remedy: "Declare the component at the top of its module.",
  },
  "needs-render": {
    message: "counts on being rendered again",
    remedy: `Memoize the parts beside it or inside it instead. ${vouch("nothing that it measures or shows changes between its own renders")}`,
  },
  "late-options": {
    message: "gets its value applied only when it renders, and its options may come later",
    remedy: `Render the options in the component that renders the select. ${vouch("the options never change")}`,
  },
  "needs-new-value": {
    message: (how) => how,
    remedy: "Have the child react to a prop that really changes, such as an id or a key.",
  },
  "own-comparator": {
    message: "has a comparator of its own, so what a stable prop would change is not known",
    remedy: "Memoize the prop by hand if the comparator reads it.",
  },
} satisfies Record<string, BlockerKind>;

export type BlockerCode = keyof typeof BLOCKERS;

/** Lines and columns count from 1. `path` is the file's path as it was read. */
export interface CodePlace {
  path: string;
  line: number;
  column: number;
}

export interface Blocker extends CodePlace {
  code: BlockerCode;
  /** A sentence that names the read, without its place. */
  message: string;
  remedy: string;
  /** The site, each element and call on the way, and last the read. `text` is a short excerpt. */
  route: (CodePlace & { text: string })[];
}

/** An `// inline-memo-trust` comment without which a change would not have been made. */
export interface Trusted {
  path: string;
  line: number;
  /** The comment without its markers: "inline-memo-trust: set once at start-up". */
  text: string;
}
