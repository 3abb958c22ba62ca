// Runs the user's command on one state of the code after another. Between two runs, the code is untouched.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { VERIFY_VARIABLE } from "../../record/fingerprint-format";
import type { Profile } from "../../record/format";
import { CommandError } from "../errors";
import { printToStderr } from "../output";
import { readProfile } from "../profile/read-profile";
import { tidyingUp } from "../signals";
import { Journal, NO_CHANGE, type Trial } from "./journal";
import { PageReader, type Seen } from "./read-pages";
import { UserCommand } from "./user-command";

const SHOWN_OUTPUT_LINES = 30;
/** A change may cause an endless loop, so a run gets this many times as long as the first took. */
const PATIENCE = 10;
const LEAST_LIMIT_SECONDS = 120;

const RECORDED_NOTHING = "recorded nothing";
const HOW_TO_RECORD =
  "Load inline-memo-codemod/record before React, as with `setupFiles` of Jest and Vitest, or call " +
  "`record(page)` of inline-memo-codemod/playwright. A cache of test results must be off, and " +
  `${VERIFY_VARIABLE} must reach the tests.`;

export interface Passed extends Seen {
  folder: string;
  profile: Profile;
}

export interface Failed {
  /** Such as "ended with exit code 1". */
  failure: string;
  /** The end of what it printed. */
  output: string[];
}

/** All runs of one state of the code. */
export interface History {
  passed: Passed[];
  failed: Failed[];
}

export class Runs {
  count = 0;
  readonly untouched: Passed[] = [];
  private readonly histories = new Map<string, History>();
  private readonly reader = new PageReader();
  private limitSeconds: number | undefined;

  private constructor(
    private readonly command: UserCommand,
    private readonly journal: Journal,
    private readonly showsOutput: boolean,
  ) {}

  /** However the work ends, the command has ended and the files are as they were. */
  static with<Result>(
    text: string,
    showsOutput: boolean,
    work: (runs: Runs) => Promise<Result>,
  ): Promise<Result> {
    const [command, journal] = [new UserCommand(text), Journal.open()];
    const tidyUp = (): void => {
      command.end();
      journal.takeBack().forEach(printToStderr);
      journal.close();
    };
    return tidyingUp(() => work(new Runs(command, journal, showsOutput)), tidyUp);
  }

  async runUntouched(why: string): Promise<Passed> {
    const startedAt = Date.now();
    let run = await this.run(NO_CHANGE, `the untouched code, ${why}`);
    if ("failure" in run && this.untouched.length > 0) {
      run = await this.run(NO_CHANGE, "the untouched code, to see if it fails again");
    }
    if ("failure" in run) {
      run.output.forEach(printToStderr);
      const advice = run.failure === RECORDED_NOTHING ? ` ${HOW_TO_RECORD}` : "";
      const again = this.untouched.length > 0 ? ", although it passed at first" : "";
      throw new CommandError(
        `The command ${run.failure} on the untouched code${again}. No file was changed.${advice}`,
      );
    }
    this.limitSeconds ??= Math.max(
      LEAST_LIMIT_SECONDS,
      PATIENCE * Math.ceil((Date.now() - startedAt) / 1000),
    );
    this.untouched.push(run);
    return run;
  }

  async runChanged(trial: Trial, what: string): Promise<void> {
    const run = await this.run(trial, what);
    const history = this.historyOf(trial);
    if ("failure" in run) history.failed.push(run);
    else history.passed.push(run);
  }

  historyOf({ writes }: Trial): History {
    const hash = createHash("sha256");
    for (const { file, after } of writes) hash.update(`${file}\0`).update(after ?? "");
    const key = hash.digest("hex");
    if (!this.histories.has(key)) this.histories.set(key, { passed: [], failed: [] });
    return this.histories.get(key) as History;
  }

  private async run(trial: Trial, what: string): Promise<Passed | Failed> {
    const number = ++this.count;
    printToStderr(`Run ${number}: ${what}.`);
    const folder = path.join(this.journal.scratch, `run-${number}`);
    const log = this.showsOutput ? undefined : `${folder}.log`;
    fs.mkdirSync(folder);

    this.journal.apply(trial);
    const env = { [VERIFY_VARIABLE]: folder, INLINE_MEMO_PROFILE: folder };
    const ending = await this.command.run({ env, log, limitSeconds: this.limitSeconds });
    const staying = this.journal.takeBack();
    if (staying.length > 0) throw new CommandError(`${staying.join(" ")} The other files are as they were.`);

    const outcome = ending ?? profileIn(folder);
    if (typeof outcome === "string") return { failure: outcome, output: log ? lastLinesOf(log) : [] };
    return { folder, profile: outcome, ...this.reader.read(folder) };
  }
}

/** Or how the command failed to record one. */
function profileIn(folder: string): Profile | string {
  if (!fs.readdirSync(folder).some((name) => name.endsWith(".json"))) return RECORDED_NOTHING;
  try {
    return readProfile(folder);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    const cause = error.message.replaceAll(folder, "").replace(/^\S*/, "It");
    return `recorded nothing of use (${cause.replace(/\.$/, "")})`;
  }
}

function lastLinesOf(file: string): string[] {
  const text = stripVTControlCharacters(fs.readFileSync(file, "utf8")).trimEnd();
  return text === ""
    ? []
    : text
        .split(/\r?\n/)
        .slice(-SHOWN_OUTPUT_LINES)
        .map((line) => `  ${line}`);
}
