/** What the proof may take for granted about an export, whose code it does not read. */
export type Granted =
  /** A hook that makes its component render when its result changes. That result is plain data. */
  | "subscribes"
  /** A hook that always gives the same object, which may change in place. */
  | "givesHandle"
  /** A function whose result depends on its arguments alone. */
  | "isPure"
  /** The same, and it quickly gives a string and throws nothing. */
  | "givesText"
  /** It gives back its first argument. */
  | "givesArgument"
  /** Data without getters. */
  | "givesPlainData"
  /** It never changes, or gives what never changes. */
  | "givesConstants"
  /** A component whose props are text, flags, handlers and elements, and never other objects. */
  | "takesText"
  /** A component that is not memoized, and does no more when a handler or its `style` is a new object. */
  | "ignoresIdentity";

export interface Grant {
  /** Package names or scopes. Each stands for the named exports of its subpaths too. */
  packages: string[];
  fact: Granted;
  /**
   * Ways from the package to a value, with calls left out: `useIntl().formatList` is `useIntl.formatList`.
   * For names that the project makes up, `*` is a part of one and `**` any number of them.
   */
  exports: string;
  /** The fact also holds for any chain of these on a result. */
  methods?: string;
  because: string;
  /**
   * A call reads all that its arguments hold, and calls every function among them, except these: options by their
   * names, and arguments other than an object of options by their positions.
   */
  unread?: string;
  /** A function among its arguments is called for the options. */
  takesFactory?: true;
  /** It also covers the methods of what the export hands to the functions that it calls. */
  coversCallbacks?: true;
  /** Its result is a new object, which the caller may change. */
  givesNew?: true;
  /** For exports that read the clock in place of a missing argument. */
  holdsFor?(name: string, argumentCount: number): boolean;
  lapses?: Lapse[];
  /** Only with the project's `widerGrants`. With "for calls", a result that is already there counts without them. */
  isWider?: true | "for calls";
}

/** Calls that change what a granted export gives, and tell no component. One of them in a project ends the grant. */
export interface Lapse {
  packages: string[];
  calls: string;
  /** With fewer, the call changes nothing. */
  leastArguments?: number;
  /** Whose functions they are. Without it, their names are rare enough to tell. */
  of?: "the package" | "its objects";
  /** Where a receiver cannot be traced, the names that such an object goes by. */
  receivers?: RegExp;
  /** A call that does tell the components, if it follows. */
  announcedBy?: string;
  /** A setting with which the components do hear of it. */
  heardWith?: RegExp;
}

export const wordsIn = (names = ""): string[] => names.match(/\S+/g) ?? [];
