const { compile, evaluate } = require("./harness/load-module");
const { play } = require("./harness/play");
const { createProbe } = require("./harness/probe");

/** The rewrite behaves differently. */
class BehaviourError extends Error {}

/** The original cannot serve as the measure: it throws, or has nothing to render. */
class FixtureError extends Error {}

/**
 * Renders the default export of both sources through the module's `steps`, with and without StrictMode, and
 * throws unless they show, log and throw the same, with no more child renders or expensive calls after.
 *
 * Options:
 * - `fileName`: picks the syntax; relative imports are read from beside it.
 * - `relaxCounts`: `true`, or one of "renders" and "expensiveCalls", may go up.
 * - `expectThrow`: the original throws, and the rewrite must throw the same.
 * - `modules`: further imports, as `{ specifier: exports }`.
 * - `jsxRuntime`: "classic" makes JSX need `React` in scope.
 * - `observations`: a Map to share between calls, so that each source is rendered only once.
 *
 * Returns `{ before, after }`, each `{ renders, expensiveCalls, rendersByName, repeatsByName }` without
 * StrictMode, and the same pair under `strict`.
 */
function compareBehaviour(beforeSource, afterSource, options = {}) {
  const { fileName = "fixture.tsx", jsxRuntime, modules = {}, expectThrow = false, relaxCounts } = options;
  const observationOf = (source, isStrict) => {
    const key = `${isStrict} ${source}`;
    const observation =
      options.observations?.get(key) ??
      observe(compile(source, fileName, jsxRuntime), fileName, modules, isStrict);
    options.observations?.set(key, observation);
    return observation;
  };

  const [plain, strict] = [false, true].map((isStrict) => {
    const where = `${fileName}, ${isStrict ? "with" : "without"} StrictMode`;
    const before = observationOf(beforeSource, isStrict);
    checkOriginal(before, expectThrow, where);
    const after = observationOf(afterSource, isStrict);
    // StrictMode calls the factory of `useMemo` twice on purpose, and that of a lazy call once.
    const relaxed = relaxCounts || (isStrict && beforeSource.includes(".lazy(") && "expensiveCalls");
    const difference =
      firstDifference(before.events, after.events) ??
      newWarning(before.warnings, after.warnings) ??
      extraWork(before.counts, after.counts, relaxed);
    if (difference) throw new BehaviourError(`${where}: ${difference}`);
    return { before: before.counts, after: after.counts };
  });
  return { ...plain, strict };
}

function observe(code, fileName, modules, strict) {
  const events = [];
  const warnings = new Set();
  let action = "loading the module";
  const record = (text) => events.push({ action, text });
  const { probe, counts } = createProbe(record, () => action.endsWith("with equal props"));

  let exported;
  try {
    exported = evaluate(code, fileName, { probe, ...modules });
  } catch (error) {
    record(`throw ${error}`);
    return { events, warnings, counts, rendered: false };
  }
  const App = exported.default ?? exported;
  const steps = exported.steps ?? [{}];
  const rendered = (typeof App === "function" || "$$typeof" in App) && steps.length > 0;
  if (rendered) {
    play(
      App,
      steps,
      { strict },
      {
        action: (next) => (action = next),
        dom: (html) => record(`DOM ${html}`),
        error: (error) => record(`throw ${error}`),
        warning: (text) => warnings.add(text),
      },
    );
  }
  return { events, warnings, counts, rendered };
}

function checkOriginal({ events, rendered }, expectThrow, where) {
  const thrown = events.find(({ text }) => text.startsWith("throw "));
  if (thrown && (!expectThrow || !rendered)) {
    throw new FixtureError(`${where}: the original throws at ${thrown.action}\n  ${thrown.text}`);
  }
  if (!rendered) throw new FixtureError(`${where}: the original has no default export or no steps to render`);
  if (expectThrow && !thrown) throw new FixtureError(`${where}: the original was expected to throw`);
}

function firstDifference(before, after) {
  for (let index = 0; index < Math.max(before.length, after.length); index++) {
    const [was, is] = [before[index], after[index]];
    if (was?.text === is?.text && was.action === is.action) continue;
    const show = (event) => event?.text ?? "nothing more";
    return `behaviour differs at ${(was ?? is).action}\n  before: ${show(was)}\n  after:  ${show(is)}`;
  }
  return undefined;
}

function newWarning(before, after) {
  const warning = [...after].find((text) => !before.has(text));
  return warning && `React warns only after the rewrite\n  ${warning}`;
}

function extraWork(before, after, relaxCounts) {
  const mayRise = (count) => relaxCounts === true || relaxCounts === count;
  if (!mayRise("expensiveCalls") && after.expensiveCalls > before.expensiveCalls) {
    return `expensive calls rose from ${before.expensiveCalls} to ${after.expensiveCalls}`;
  }
  if (mayRise("renders")) return undefined;
  // By name, so that a gain in one child cannot hide a loss in another.
  for (const [name, renders] of after.rendersByName) {
    const earlier = before.rendersByName.get(name) ?? 0;
    if (renders > earlier) return `renders of Child "${name}" rose from ${earlier} to ${renders}`;
  }
  return undefined;
}

module.exports = { BehaviourError, FixtureError, compareBehaviour };
