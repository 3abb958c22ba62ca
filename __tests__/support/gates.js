// What a project's own checks would say about a rewrite. Each gate takes `(before, after, fileName, parser)`,
// where only Flow needs the parser, and lists what got worse as "line: message". Duplicates count.
const { hookViolations, presetMessages } = require("./lint");
const { readSyntax } = require("./read-syntax");
const { surplus } = require("./surplus");

function lostComments(before, after, fileName, parser) {
  if (!/\/[/*]/.test(before)) return [];
  // A comment that moves may be indented anew.
  const wording = ({ value }) => value.replace(/\s+/g, " ").trim();
  const commentsOf = (text) => readSyntax(text, fileName, parser).comments;
  return surplus(commentsOf(before), commentsOf(after), wording).map(
    (comment) => `${comment.loc.start.line}: ${wording(comment)}`,
  );
}

function newMessages(lint, before, after) {
  const messages = lint(after);
  if (messages.length === 0) return [];
  // A complaint that has only moved, or passed to the hook that replaced another, is not new.
  const gist = ({ message }) => message.replace(/\(at line \d+\)|React Hook \S+/g, "");
  return surplus(messages, lint(before), gist).map(({ line, message }) => `${line}: ${message}`);
}

function newHookViolations(before, after, fileName, parser) {
  return newMessages((text) => hookViolations(text, fileName, parser), before, after);
}

/** New errors and warnings under the `recommended` preset of eslint-plugin-react-hooks. */
function newPresetMessages(before, after, fileName, parser) {
  return newMessages((text) => presetMessages(text, fileName, parser), before, after);
}

/** The functions that React Compiler compiled before, and refuses now. */
function newlyUncompiled(before, after, fileName) {
  // Slow to load, and most suites never ask.
  const { compileWithReactCompiler } = require("./react-compiler");
  const { compiled, refusals } = compileWithReactCompiler(after, fileName);
  // A function that has lost its last hook and has no JSX is passed over, which is no refusal.
  if (refusals.length === 0) return [];
  return surplus(compileWithReactCompiler(before, fileName).compiled, compiled, String).flatMap((name) => {
    const refusal = refusals.find((candidate) => candidate.name === name);
    return refusal ? [`${refusal.line}: React Compiler refuses ${name}: ${refusal.reason}`] : [];
  });
}

/** Both of React's own tools, which a team that leaves the library wants back. */
function reactToolFaults(...rewrite) {
  return [...newPresetMessages(...rewrite), ...newlyUncompiled(...rewrite)];
}

module.exports = { lostComments, newHookViolations, newPresetMessages, newlyUncompiled, reactToolFaults };
