// The file that the recorder writes and the commands read. Its lists refer to each other by index.

export const PROFILE_FORMAT = "inline-memo-profile";
export const PROFILE_VERSION = 2;

/** In a list of props or fields, this stands for those whose names are not in the code, and so may be user data. */
export const OTHER_KEYS = "…";
/** In a list of fields, this stands for a value that has none, such as a number or an array. */
export const WHOLE_VALUE = "";

export interface Profile {
  format: typeof PROFILE_FORMAT;
  /** Version 1 has raw times, and lacks what is marked "since 2". The reader leaves that empty or 0. */
  version: 1 | 2;
  /** False for a production build, which has no owners, no times and mostly no names. */
  development: boolean;
  components: RecordedComponent[];
  rows: Row[];
  waste: Waste[];
  /** Since 2. */
  interactions: Interaction[];
}

/** Re-renders, and the milliseconds in them. A row's slowest render counts only as much as its second slowest. */
export interface Cost {
  renders: number;
  time: number;
}

export type Counts = [name: string, renders: number][];

export interface RecordedComponent {
  /** Empty for a function without a name. */
  name: string;
  isProvider?: true;
  /** Where it builds elements, as far as the build tells: a path, or the path of a URL. */
  file?: string;
  /** Some line inside it. A build may have shifted it. */
  line?: number;
  /** Since 2: the hooks of React that it calls, in order, if a state or store has made it render. */
  hooks?: string[];
}

/** Metro's bundle holds the whole app, but is named after its entry, which for Expo Router is in a package. */
export const isInPackage = (file = ""): boolean => file.includes("node_modules") && !/\.bundle\b/.test(file);

/** A bundle, which also holds packages, never ends so. */
export const isJsxFile = (file = ""): boolean => /\.[jt]sx$/.test(file);

/** What one component did for one owner, which is the component that wrote its element. */
export interface Row {
  component: number;
  owner: number | null;
  isMemoized: boolean;
  mounts: number;
  /** Renders after the first. */
  renders: number;
  /** Milliseconds in those renders, with its DOM elements but without the components inside. */
  time: number;
  /** Renders that neither state, context nor a really different prop caused. */
  wasted: number;
  /** In how many of those the DOM element around it was the same too, then the one around that, and so on. */
  sameParents?: number[];
  /** Renders whose output changed although nothing that went in did. */
  unexplained: number;
  /** In how many renders each prop was another value than before, if only in identity. */
  unstableProps: Counts;

  // Since 2:
  /** In how many of those it really changed, or could not be compared. */
  changedProps: Counts;
  /** In how many of those it was a new function with the same code. */
  functionProps: Counts;
  /** A render with two causes counts for both. One that only its parent caused counts for none. */
  causes: Cause[];
  /** By how many milliseconds its slowest render exceeded what `time` counts for it. */
  leftOut: number;
  /** Milliseconds in the mounts. */
  mountTime: number;
  /** Mounts in a commit that also removed one of its kind, with the time of all that they mounted. */
  remounts: Cost;
  /** How many of those had a new function as their type, as a component that is declared inside another has. */
  redeclared: number;
  /** Renders of closed or hidden content, with the time of all that rendered inside. */
  unseen: Cost;
  /** Of a provider: the fields of its value. */
  fields?: string[];
}

/** A state, a store or a context that had a new value, and how the value differed. */
export type Cause = Trigger & CauseCounts;

export interface Trigger {
  /** A store is a `useSyncExternalStore`. */
  kind: "state" | "store" | "context";
  /** For a context, the row of its provider, or null. Otherwise which of the component's hooks of that kind, from 0. */
  source: number | null;
  /** How many hooks of that kind the component has, with those inside custom hooks. 0 for a context or a class. */
  hooks: number;
  /** The fields that really changed, or could not be compared. */
  changed: string[];
  /** The fields that were new only in identity. If both lists are empty, only the object around them was new. */
  renewed: string[];
  /** Those of `renewed` that were functions. */
  functions: string[];
}

export interface CauseCounts extends Cost {
  /** The renders that returned what they had returned before, apart from identity. */
  sameOutput: Cost;
  /** The renders that these passed down through props. */
  below: Cost;
  /** Those of `below` that could be avoided. */
  wastedBelow: Cost;
}

/** The renders that followed one type of event on one component. */
export interface Interaction extends Cost {
  /** Such as "click". Empty for renders that followed no event. */
  event: string;
  /** The row of the component that wrote the event's target. */
  row: number | null;
  /** How many such events were followed by a render. */
  count: number;
  /** Here `time` includes the mounts. */
  mounts: number;
}

/** Renders that could be avoided, grouped by what would avoid them. An entry refers only to earlier ones. */
export type Waste = Tally & (Skippable | Joint);

export interface Tally extends Cost {
  /** Renders that a skip would have frozen; see `Row.unexplained`. */
  unexplained: number;
}

/** Avoided by skipping the row, for which `newProps` must be stable, or by what avoids the entry `above`. */
export interface Skippable {
  row: number;
  newProps: string[];
  above: number | null;
}

/** Renders with two causes, such as a parent and a context. Both entries have to be avoided. */
export interface Joint {
  both: [number, number];
}
