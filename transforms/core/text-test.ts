import type { SourceCommand, TransformOptions } from "./options";

const MEMO_HOOK = /\buse(?:Memo|Callback)\b/;
const INLINE_CALL = /\b(?:memo|inlineMemo)\s*[.[]|\buseInlineMemo\b/;
// `onClick={save(id)}` holds no literal. A string or comment may hide the closing brace, so it counts as one.
const MAY_HOLD_LITERAL = String.raw`\s*=\s*\{[^}]*?(?:[{["'\x60/]|=>|function)`;
const DEFAULT_PROP = new RegExp(String.raw`(?:\b(?:style|sx|on[A-Z][\w$]*)|Style)${MAY_HOLD_LITERAL}`);
const ANY_PROP = new RegExp(String.raw`[\w$]${MAY_HOLD_LITERAL}`);

/** False only when the command is sure to find nothing. Loads no parser, so most files cost only their read. */
export function mayHaveWork(command: SourceCommand, text: string, options: TransformOptions): boolean {
  switch (command) {
    case "to-inline":
      return MEMO_HOOK.test(text);
    case "wrap-props":
      return (options.props.length > 0 ? ANY_PROP : DEFAULT_PROP).test(text) && /<\/|\/>/.test(text);
    case "migrate":
      return mayHaveWork("to-inline", text, options) || mayHaveWork("wrap-props", text, options);
    case "from-inline":
    case "explicit-keys":
      return mentionsLibrary(text, options);
    case "add-hook":
    case "check":
      return INLINE_CALL.test(text) || mentionsLibrary(text, options);
  }
}

function mentionsLibrary(text: string, { importSource }: TransformOptions): boolean {
  return text.includes("use-inline-memo") || text.includes(importSource);
}
