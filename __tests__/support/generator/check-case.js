const { FixtureError, compareBehaviour } = require("../behaviour");
const codemod = require("../codemod");
const { hasGaps } = require("../gaps");
const { lostComments, newHookViolations, reactToolFaults } = require("../gates");
const { missingDeps } = require("../lint");
const { judgeVerdicts } = require("./verdicts");

// Loads TypeScript, so only on demand.
const typeTools = () => require("../type-errors");

/** Each check returns what is wrong with one run, or nothing. */
const CHECKS = {
  behaviour({ before, result, fileName, flags, verdicts, observations }) {
    const lostMemoization = result.changes.some((change) => change.unwrapped);
    const hasWiderDeps = result.changes.some(({ note }) => note?.endsWith("depends on the whole object."));
    const relaxCounts =
      lostMemoization ||
      (hasWiderDeps && "renders") ||
      (flags.allow === "eager-evaluation" && "expensiveCalls");
    try {
      const { after } = compareBehaviour(before, result.output, { fileName, relaxCounts, observations });
      verdicts.push(...judgeVerdicts(before, fileName, result.changes, after));
    } catch (error) {
      if (error instanceof FixtureError) throw error;
      return error.message;
    }
    return undefined;
  },
  payoff: ({ verdicts }) => verdicts.find(({ isRight }) => !isRight)?.message,
  "rules-of-hooks": ({ before, result, fileName }) => newHookViolations(before, result.output, fileName)[0],
  comments: ({ before, result, fileName }) => lostComments(before, result.output, fileName)[0],
  "second run"({ result, command, flags, run }) {
    const second = run(command, result.output, flags);
    return second.output !== result.output && `it changes ${second.changes[0]?.before ?? "the file"}`;
  },
  check({ before, result, command, fileName, run }) {
    if (command === "from-inline") return undefined;
    // to-inline keeps the deps as written, gaps included.
    const isInherited = ({ reason }) =>
      reason === "missing-dependency" && command !== "wrap-props" && missingDeps(before, fileName).length > 0;
    const finding = run("check", result.output, {}).findings.find((candidate) => !isInherited(candidate));
    return finding && `${finding.reason} at line ${finding.line}: ${finding.message}`;
  },
  "React's tools": ({ source, result, command, fileName, usesCompiler }) =>
    (command === "from-inline" || usesCompiler) &&
    !hasGaps(source, fileName) &&
    reactToolFaults(source, result.output, fileName)[0],
  "import left": ({ result, flags }) =>
    flags.unwrap && result.output.includes("use-inline-memo") && "after --unwrap",
  types({ before, result, fileName, types }) {
    const [error] = types ? typeTools().newTypeErrors(before, result.output, fileName) : [];
    return error && `TS${error.code} at line ${error.line}: ${error.message}`;
  },
};

/**
 * Runs a case's commands in turn, up to the first that fails a check. Returns the commands' results, the
 * `verdicts` that were judged, and perhaps a `fault`. `options.types` adds a type checker, and `options.run` stands in for the build.
 */
function checkCase({ source, fileName, runs, usesCompiler }, options = {}) {
  const types = Boolean(options.types) && fileName.endsWith(".tsx");
  const project = {
    ...(types && { typeCheckerFor: typeTools().typeCheckerFor }),
    ...(usesCompiler && { reactCompilerUseFor: () => "compiler" }),
  };
  const run = (command, text, flags) =>
    (options.run ?? codemod.run)(command, text, { flags, fileName, project });

  const results = [];
  const verdicts = [];
  const observations = new Map();
  let before = source;
  for (const { command, flags } of runs) {
    let check = "crash";
    let result;
    const failure = (message) => ({
      results,
      verdicts,
      fault: { check, message, command, flags, before, after: result?.output, source, runs, usesCompiler },
    });
    try {
      result = run(command, before, flags);
      results.push(result);
      for (check of result.output === before ? ["import left"] : Object.keys(CHECKS)) {
        const message = CHECKS[check]({
          source,
          before,
          result,
          command,
          flags,
          fileName,
          types,
          run,
          verdicts,
          observations,
          usesCompiler,
        });
        if (message) return failure(message);
      }
    } catch (error) {
      check = error instanceof FixtureError ? "fixture" : "crash";
      return failure(error.stack.split("\n").slice(0, 4).join("\n"));
    }
    before = result.output;
  }
  return { results, verdicts };
}

function describeFault({ check, message, command, flags, before, after }) {
  const heading = `${command} ${JSON.stringify(flags)} fails "${check}": ${message}`;
  return [heading, "--- before", before, "--- after", after ?? "(no output)"].join("\n");
}

module.exports = { checkCase, describeFault };
