import type { FileError } from "../errors";

/** Texts by the absolute path of the file that they are meant for. The file need not exist. */
export type Texts = Map<string, string>;
export type Formatted = Map<string, string | FileError>;

/** One formatter: how to tell that a project has it, and how to run it. */
export interface Formatter {
  name: string;
  packageName: string;
  /** Matches a script in package.json that formats with it. */
  script: RegExp;
  isConfiguredIn(directory: string): boolean;
  /** Some projects keep a formatter's package for its linter. */
  isSwitchedOffIn?(directory: string): boolean;
  /** A text that the project's settings ignore comes back as it is. */
  format(texts: Texts, installation: Installation): Promise<Formatted>;
}

export interface Installation {
  /** The folder that configures or declares the formatter. */
  home: string;
  /** The package.json of the installed package. */
  manifest: string;
}
