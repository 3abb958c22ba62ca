import { type Located, type Range, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import type { TransformOptions } from "./options";
import type { Project } from "./project";
import type { Fallbacks } from "./project/react-compiler";
import type { Refusal } from "./refusal";
import type { Change, Finding, Skip } from "./result";
import type { TextEdit } from "./text-edit";
import type { TypeTrials } from "./type-trials";

/** A report entry whose place is still an offset into the text that was planned on. */
export type Planned<Entry> = Omit<Entry, "transform" | "line" | "column"> & { offset: number };

/** What a transform wants done, as data. */
export class Plan {
  readonly edits: TextEdit[] = [];
  /** Ranges whose lines go one level deeper, edits inside them included. */
  readonly indented: Range[] = [];
  readonly changes: Planned<Change>[] = [];
  readonly skipped: Planned<Skip>[] = [];
  readonly findings: Planned<Finding>[] = [];
  /** The offsets of the sites whose new hooks React Compiler is to judge. */
  readonly hooksToCompile: number[] = [];

  /** `takes` is false for a site that `--changed-lines` leaves out. A transform asks it before it changes one. */
  constructor(readonly takes: (site: Located) => boolean = () => true) {}

  edit(...edits: TextEdit[]): void {
    for (const edit of edits) this.edits.push(edit);
  }

  change(at: Located, change: Omit<Planned<Change>, "offset">): void {
    this.changes.push({ offset: startOf(at), ...change });
  }

  skip(at: Located, component: string | null, refusal: Refusal, renders?: number, time?: number): void {
    if (!this.takes(at)) return;
    const { reason, message, remedy, blockers } = refusal;
    this.skipped.push({
      offset: startOf(at),
      component,
      reason,
      message,
      remedy,
      ...(renders && { renders }),
      ...(time && { time }),
      ...(blockers.length > 0 && { blockers }),
    });
  }

  find(at: Located, finding: Omit<Planned<Finding>, "offset">): void {
    this.findings.push({ offset: startOf(at), ...finding });
  }
}

/** Everything a transform is given, and the plan it fills. */
export interface Context {
  file: SourceFile;
  options: TransformOptions;
  project: Project;
  types: TypeTrials;
  /** For the sites whose plain hook React Compiler has rejected. */
  fallbacks: Fallbacks;
  plan: Plan;
}

/** What an analysis may look at. */
export type Surroundings = Pick<Context, "file" | "project">;
