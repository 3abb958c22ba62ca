import type { TransformOptions } from "../plan/options";

// `onClick={save(id)}` holds no literal. A string or comment may hide the closing brace, so it counts as one.
const MAY_HOLD_LITERAL = String.raw`\s*=\s*\{[^}]*?(?:[{["'\x60/]|=>|function)`;
const DEFAULT_PROP = new RegExp(String.raw`(?:\b(?:style|sx|on[A-Z][\w$]*)|Style)${MAY_HOLD_LITERAL}`);
const ANY_PROP = new RegExp(String.raw`[\w$]${MAY_HOLD_LITERAL}`);
const COMPONENT_TAG = new RegExp(String.raw`<(?:[^\sa-z/]|[\w$]+\.)|${ANY_PROP.source}`);

export function mayHaveLiteralProps(text: string, { props, complete }: TransformOptions): boolean {
  return (
    (complete ? COMPONENT_TAG : props.length > 0 ? ANY_PROP : DEFAULT_PROP).test(text) && /<\/|\/>/.test(text)
  );
}
