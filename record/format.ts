// The file that the recorder writes and the commands read. Its lists refer to each other by index.

export const PROFILE_FORMAT = "inline-memo-profile";
export const PROFILE_VERSION = 1;

export interface Profile {
  format: typeof PROFILE_FORMAT;
  version: typeof PROFILE_VERSION;
  /** False for a production build, which has no owners, no times and mostly no names. */
  development: boolean;
  components: RecordedComponent[];
  rows: Row[];
  waste: Waste[];
}

export interface RecordedComponent {
  /** Empty for a function without a name. */
  name: string;
  isProvider?: true;
  /** Where it builds elements, as far as the build tells: a path, or the path of a URL. */
  file?: string;
  /** Some line inside it. A build may have shifted it. */
  line?: number;
}

/** What one component did for one owner, which is the component that wrote its element. */
export interface Row {
  component: number;
  owner: number | null;
  isMemoized: boolean;
  mounts: number;
  /** Renders after the first. */
  renders: number;
  /** Milliseconds in those renders, without the children's. */
  time: number;
  /** Renders that neither state, context nor a really different prop caused. */
  wasted: number;
  /** In how many of those the DOM element around it was the same too, then the one around that, and so on. */
  sameParents?: number[];
  /** Renders whose output changed although nothing that went in did. */
  unexplained: number;
  /** In how many renders each prop was another value than before, if only in identity. */
  unstableProps: [name: string, renders: number][];
}

/** Renders that could be avoided, grouped by what would avoid them. An entry refers only to earlier ones. */
export type Waste = Tally & (Skippable | Joint);

export interface Tally {
  renders: number;
  time: number;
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
