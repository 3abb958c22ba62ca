import type { TransformOptions } from "../transforms/plan/options";
import type { Format } from "./report/model";

/** Whichever formatter the project has, Prettier only, or none. */
export type FormatterChoice = "any" | "prettier" | undefined;

/** A command line, checked and with its defaults filled in. */
export interface Request {
  command: string;
  paths: string[];
  /** Each flag of the command, and its value if it was typed. */
  flags: Record<string, unknown>;
  options: TransformOptions;
  format: Format;
  dry: boolean;
  failOnChange: boolean;
  since: string | undefined;
  changedLines: boolean;
  ignore: string[];
  setsUp: boolean;
  formatter: FormatterChoice;
  force: boolean;
  /** The command that shows whether the changes hold, as the user typed it. */
  verify: string | undefined;
  /** Undefined leaves the number of threads to the amount of work. */
  jobs: number | undefined;
  verbose: boolean;
}
