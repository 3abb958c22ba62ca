import type { TransformOptions } from "../transforms/core/options";
import type { Command, Format } from "./report/model";

/** A command line, checked and with its defaults filled in. */
export interface Request {
  command: Command;
  paths: string[];
  options: TransformOptions;
  format: Format;
  dry: boolean;
  failOnChange: boolean;
  since: string | undefined;
  ignore: string[];
  setsUp: boolean;
  prettier: boolean;
  force: boolean;
  /** Undefined leaves the number of threads to the amount of work. */
  jobs: number | undefined;
  verbose: boolean;
}
