const { FixtureError, compareBehaviour } = require("../behaviour");
const codemod = require("../codemod");
const { hasGaps } = require("../gaps");
const { lostComments, newHookViolations, reactToolFaults } = require("../gates");
const { missingDeps } = require("../lint");
const { judgeVerdicts } = require("./verdicts");

// Loads TypeScript, so only on demand.
const typeTools = () => require("../type-errors");

/** The counts that may rise, because the report or a flag says so. */
function relaxedCounts({ result, flags }) {
  if (result.changes.some(({ unwrapped }) => unwrapped)) return true;
  if (result.changes.some(({ note }) => note?.endsWith("depends on the whole object."))) return "renders";
  // A factory behind a guard did not run again when the guard turned true, and its hook does.
  if (
    result.changes.some(({ before, note }) => before.includes(".lazy(") && note?.includes("computed anew"))
  ) {
    return true;
  }
  return flags.allow === "eager-evaluation" && "expensiveCalls";
}

/** Each check takes one step and its trial, and returns what is wrong, or nothing. */
const CHECKS = {
  behaviour(step, { fileName, observations }) {
    try {
      const options = { fileName, observations, relaxCounts: relaxedCounts(step) };
      step.counts = compareBehaviour(step.before, step.after, options).after;
    } catch (error) {
      if (error instanceof FixtureError) throw error;
      return error.message;
    }
    return undefined;
  },
  payoff({ before, result, counts }, { fileName, repeatsRenders, verdicts }) {
    if (repeatsRenders) verdicts.push(...judgeVerdicts(before, fileName, result.changes, counts));
    return verdicts.find(({ isRight }) => !isRight)?.message;
  },
  "rules-of-hooks": ({ before, after }, { fileName }) => newHookViolations(before, after, fileName)[0],
  comments: ({ before, after }, { fileName }) => lostComments(before, after, fileName)[0],
  "second run"({ command, flags, after }, { run }) {
    const second = run(command, after, flags);
    return second.output !== after && `it changes ${second.changes[0]?.before ?? "the file"}`;
  },
  check({ command, before, after }, { fileName, run }) {
    if (command === "from-inline") return undefined;
    // to-inline keeps the deps as written, gaps included.
    const isInherited = ({ reason }) =>
      reason === "missing-dependency" && command !== "wrap-props" && missingDeps(before, fileName).length > 0;
    const finding = run("check", after, {}).findings.find((candidate) => !isInherited(candidate));
    return finding && `${finding.reason} at line ${finding.line}: ${finding.message}`;
  },
  "React's tools"({ flags, after }, { source, fileName, usesCompiler }) {
    const applies = (flags["react-compiler"] || usesCompiler) && !hasGaps(source, fileName);
    return applies && reactToolFaults(source, after, fileName)[0];
  },
  "way back"({ command, before, after }, { fileName, run, usesCompiler }) {
    const isOnlyMoved = command === "to-inline" && !usesCompiler && !before.includes("useInlineMemo");
    const [skip] = isOnlyMoved ? run("from-inline", after, {}).skipped : [];
    return skip && `${skip.reason} at line ${skip.line} of ${fileName}: ${skip.message}`;
  },
  "same bytes"({ flags, after, result }, trial) {
    const { source, runs } = trial;
    const isAllPruned =
      flags.prune && result.skipped.length === 0 && result.changes.every(({ pruned }) => pruned);
    if (!isAllPruned || runs[0].command !== "wrap-props") return undefined;
    // Nothing tells the `?.` that a value got when it was lifted out of a list from one that it had.
    const withoutOptional = (text) => text.replaceAll("?.", ".");
    const isLifted = result.changes.some(({ line }) =>
      /^\s*const /.test(trial.results[0].output.split("\n")[line - 1]),
    );
    return (
      after !== source && !(isLifted && withoutOptional(after) === withoutOptional(source)) && "they differ"
    );
  },
  "import left"({ flags, after, result: { skipped } }) {
    // A call stays where React Compiler rejects every form, and where both forms would run an effect more often.
    const isExcused =
      skipped.length > 0 &&
      skipped.every(({ message }) => /React Compiler|would set off an effect/.test(message));
    return flags.unwrap && after.includes("use-inline-memo") && !isExcused && "after --unwrap";
  },
  types({ before, after }, { fileName, types }) {
    const [error] = types ? typeTools().newTypeErrors(before, after, fileName) : [];
    return error && `TS${error.code} at line ${error.line}: ${error.message}`;
  },
};

/** A case, with the way to run a command on it and what its steps have found so far. */
function startTrial(testCase, options) {
  const { fileName, usesCompiler } = testCase;
  const types = Boolean(options.types) && fileName.endsWith(".tsx");
  const project = {
    ...(types && { typeCheckerFor: typeTools().typeCheckerFor }),
    ...(usesCompiler && { reactCompilerUseFor: () => "compiler" }),
  };
  const run = (command, text, flags) =>
    (options.run ?? codemod.run)(command, text, { flags, fileName, project });
  return { ...testCase, types, run, observations: new Map(), results: [], verdicts: [] };
}

/** Runs the step's command, and returns the first check that it fails as `{ check, message }`. */
function takeStep(step, trial) {
  try {
    step.result = trial.run(step.command, step.before, step.flags);
    step.after = step.result.output;
    trial.results.push(step.result);
    for (const check of step.after === step.before ? ["import left"] : Object.keys(CHECKS)) {
      const message = CHECKS[check](step, trial);
      if (message) return { check, message };
    }
    return undefined;
  } catch (error) {
    const check = error instanceof FixtureError ? "fixture" : "crash";
    return { check, message: error.stack.split("\n").slice(0, 4).join("\n") };
  }
}

/**
 * Runs a case's commands in turn, up to the first that fails a check. Returns the commands' `results`, the
 * `verdicts` that were judged, and perhaps a `fault`. `options.types` adds a type checker, and `options.run`
 * stands in for the build.
 */
function checkCase(testCase, options = {}) {
  const trial = startTrial(testCase, options);
  const { results, verdicts } = trial;
  let before = testCase.source;
  for (const { command, flags } of testCase.runs) {
    const step = { command, flags, before };
    const failure = takeStep(step, trial);
    if (failure) return { results, verdicts, fault: { ...failure, ...step, testCase } };
    before = step.after;
  }
  return { results, verdicts };
}

function describeFault({ check, message, command, flags, before, after }) {
  const heading = `${command} ${JSON.stringify(flags)} fails "${check}": ${message}`;
  return [heading, "--- before", before, "--- after", after ?? "(no output)"].join("\n");
}

module.exports = { checkCase, describeFault };
