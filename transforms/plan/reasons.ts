export interface Explanation {
  message: string;
  remedy: string;
}

/** Why a site stays as it is. docs/skip-reasons.md repeats this table, and a test keeps the two in step. */
export const SKIP_REASONS = {
  ignored: {
    message: 'An inline-memo-ignore comment or "use no memo" opts it out.',
    remedy: "Remove that to have it converted.",
  },
  "not-a-component": {
    message: "It is not in a function that may call a hook.",
    remedy: "Move it into a function component or custom hook.",
  },
  "not-react": {
    message: "React does not run this JSX, so a hook would throw.",
    remedy: "Leave it. If the file is React, import from `react` in it.",
  },
  "build-time": {
    message: "A compiler reads this code at build time, and would not understand a call.",
    remedy: "Leave it as it is.",
  },
  "called-directly": {
    message: "This component is, or may be, called as a plain function, so it cannot take a hook.",
    remedy: "Render the component as JSX.",
  },
  "directive-comment": {
    message: "A lint or type directive would no longer point at its code.",
    remedy: "Put the code that the directive is about on a line of its own.",
  },
  "stale-runtime": {
    message: "The published use-inline-memo 0.2.0 returns the previous value when deps change.",
    remedy: "Run `inline-memo-codemod setup`, or pass `--allow stale-runtime`.",
  },
  "old-runtime": {
    message: "The project's runtime has no `.lazy` or `.handler`, and this run cannot update it.",
    remedy: "Run `inline-memo-codemod setup`.",
  },
  "eager-evaluation": {
    message: "Inline, the factory's work would run on every render.",
    remedy: "Pass `--lazy`, which keeps the factory, and `--shared` if the call cannot move.",
  },
  "unsupported-deps": {
    message: "The deps are missing, are not a plain array literal, or call a hook.",
    remedy: "Write the deps as an array literal of variables.",
  },
  "unsupported-call": {
    message: "The call does not have the usual form of a value and its deps.",
    remedy: "Rewrite it in the usual form, or convert it by hand.",
  },
  "incomplete-deps": {
    message: "The deps leave out something that the value reads, so it matters when the value is computed.",
    remedy: "Add the missing dependency.",
  },
  "shared-value": {
    message: "The value does not have exactly one use that can take the call.",
    remedy: "Pass `--shared` to convert it where it stands.",
  },
  "hook-dependency": {
    message: "The value is a dependency of another hook, or part of another memoized value.",
    remedy: "Pass `--shared` to convert it where it stands.",
  },
  "repeated-use": {
    message: "The value is used in a loop or nested function, where one key could be called many times.",
    remedy: "Pass `--shared` to convert it where it stands.",
  },
  "unsafe-move": {
    message: "The code would mean something else at its place of use.",
    remedy: "Pass `--shared` to convert it where it stands.",
  },
  "too-long": {
    message: "The value would not read well at its place of use.",
    remedy: "Pass `--shared` to convert it where it stands. For long values, `--max-lines` moves the limit.",
  },
  "react-compiler": {
    message: "React Compiler and its lint rules would take the function for code that runs during render.",
    remedy: "Leave it as it is, or move what it does into a function outside the component.",
  },
  "dom-element": {
    message: "A DOM element gains nothing from a stable prop.",
    remedy: "Pass `--targets all` to wrap these too.",
  },
  "not-memoized": {
    message: "The child is not memoized, so a stable prop saves it no render.",
    remedy: "Memoize the child, or pass `--targets components`.",
  },
  "unknown-child": {
    message: "The child could not be followed to its definition, so it may or may not be memoized.",
    remedy: "Pass `--targets components` to wrap it all the same.",
  },
  "cannot-complete": {
    message: "One prop of the memoized child cannot be made stable, so `--complete` leaves the others too.",
    remedy: "Memoize that prop by hand, or move it into the child.",
  },
  "cannot-memoize": {
    message: "`React.memo` does not fit the way that the component is declared or used.",
    remedy: "Memoize it by hand, or move its costly part into a component of its own.",
  },
  "render-prop": {
    message: "The function renders something, and the child may rely on getting a new one.",
    remedy: "Wrap it by hand if it reads only props and state.",
  },
  "nested-function": {
    message: "It may run any number of times per render, or would put one inline call inside another.",
    remedy: "Move that code into a component of its own.",
  },
  "list-item": {
    message: "The value is in a list and cannot be lifted out of it.",
    remedy: "Move the value into the row component.",
  },
  "unstable-dependency": {
    message: "A dependency is rebuilt on every render, so the value would be too.",
    remedy: "Memoize that dependency first.",
  },
  "untracked-value": {
    message: "It relies on something that can change without React knowing.",
    remedy: "Read that into a const during render, or keep it in state.",
  },
  "child-may-freeze": {
    message: "A component that would be skipped may be up to date only because it renders each time.",
    remedy:
      "Pass the child the values that it shows, not an object or function that changes behind its back.",
  },
  "assigned-later": {
    message: "It reads a variable that is declared or assigned after the place where the call would stand.",
    remedy: "Give the variable its final value earlier.",
  },
  "unknown-keys": {
    message: "The component's keys cannot all be known from its code.",
    remedy: "Use fixed keys, and keep the memo object inside the component.",
  },
  "computed-key": {
    message: "The key is computed, and a hook holds only one value.",
    remedy: "Move the value into a component of its own, or pass `--unwrap`.",
  },
  "memo-escapes": {
    message: "The memo object is used in a way that cannot be followed.",
    remedy: "Give the receiving code hooks of its own, or pass `--unwrap`.",
  },
  "cannot-hoist": {
    message: "The value cannot be computed where a hook has to stand.",
    remedy: "Move that part of the render into a component of its own, or pass `--unwrap`.",
  },
  "unspellable-type": {
    message: "TypeScript types the value from its place, and that type would be lost.",
    remedy: "Annotate the value; from-inline also takes `--unwrap`.",
  },
} as const satisfies Record<string, Explanation>;

export type SkipReason = keyof typeof SKIP_REASONS;
