import { ProjectFileError } from "../project/packages/files";
import { OptionError } from "../transforms/plan/options";
import { parseArguments } from "./arguments/parse-arguments";
import { CommandError, UsageError } from "./errors";
import { flushNotices, notify, print, printToStderr, usesColor } from "./output";
import { runSetup } from "./pipeline/run-setup";
import { runSources } from "./pipeline/run-sources";
import { runProfileCommand } from "./profile/run-profile";
import { formatReport } from "./report/format-report";
import { groupUnchecked, uncheckedTotal } from "./report/groups";
import type { Report } from "./report/model";
import { placeOf } from "./report/wording";
import type { Request } from "./request";
import { refuseLeftovers, restore } from "./verify/restore";
import { verificationTotals } from "./verify/wording";

const EXIT = { done: 0, gate: 1, failure: 2 } as const;

/** Runs the command line and gives its exit code once all output has left. */
export async function main(args: string[]): Promise<number> {
  try {
    const request = parseArguments(args);
    if (typeof request === "string") {
      await print(`${request}\n`);
      return EXIT.done;
    }
    if (request.command === "restore") {
      await print(restore(request));
      return EXIT.done;
    }
    if (request.command === "profile") {
      const { output, failsGate } = runProfileCommand(request);
      await print(output);
      return failsGate ? EXIT.gate : EXIT.done;
    }
    refuseLeftovers(request);
    const report = request.command === "setup" ? await runSetup(request) : await runSources(request);
    const display = { verbose: request.verbose, color: usesColor(), terminal: process.stdout.isTTY === true };
    await print(formatReport(report, request.format, display));
    if (request.format === "diff") notifyOfWhatAPatchOmits(report);
    return exitCodeOf(report, request);
  } catch (error) {
    const isUsage = error instanceof UsageError || error instanceof OptionError;
    const isExpected = isUsage || error instanceof CommandError || error instanceof ProjectFileError;
    if (isExpected) notify(`Error: ${error.message}`);
    else for (const line of String((error as Error).stack ?? error).split("\n")) printToStderr(line);
    if (isUsage) notify("Run with --help for the commands and flags.");
    return EXIT.failure;
  } finally {
    await flushNotices();
  }
}

function notifyOfWhatAPatchOmits(report: Report): void {
  for (const { path, error, errorPosition, findings } of report.files) {
    if (error !== undefined) notify(`Error: ${placeOf(path, errorPosition)}: ${error}`);
    for (const { fixed, line, column, reason, message } of findings) {
      if (!fixed) notify(`${path}:${line}:${column}: ${reason}: ${message}`);
    }
  }
  groupUnchecked(report).map(uncheckedTotal).forEach(notify);
  verificationTotals(report.verification).forEach(notify);
  report.nextSteps.forEach(notify);
}

function exitCodeOf({ summary, files, setup }: Report, { failOnChange }: Request): number {
  if (summary.errors > 0) return EXIT.failure;
  const leavesFindings = files.some(({ findings }) => findings.some(({ fixed }) => !fixed));
  const changesFiles = summary.changed > 0 || setup.length > 0;
  return leavesFindings || (failOnChange && changesFiles) ? EXIT.gate : EXIT.done;
}
