// Controls, line separators, lone surrogates and bidi controls; and zero-width characters, except after
// the non-ASCII letters and emoji that need them.
const HIDDEN = /[\p{Cc}\p{Zl}\p{Zp}\p{Cs}\p{Bidi_Control}]|(?<![^\p{ASCII}\s])\p{DI}+/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Replaces each run of characters that a display would obey or hide. */
export function replaceHidden(text: string, replace: (run: string) => string): string {
  return text.replace(HIDDEN, replace);
}

/** `\u001b` for each UTF-16 unit, as JavaScript and JSON both read it. */
export function unicodeEscapes(text: string): string {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A name or sentence as one line in which every character shows. */
export function visible(text: string): string {
  return replaceHidden(text, (run) => SHORT_ESCAPES[run] ?? unicodeEscapes(run));
}

/** Like `visible`, but tabs go on indenting. */
export function visibleCode(line: string): string {
  return line.split("\t").map(visible).join("\t");
}

/** CI runners obey `::name::` at the start of a line, even indented, and `##[name]` anywhere in it. */
export function withoutLogCommands(text: string): string {
  return text.replace(/^([^\S\n]*)::/gm, "$1\\::").replace(/##(vso)?\[/gi, "##$1\\[");
}

/** Takes the middle out of a long text, since a call's deps and a file's name are at the end. */
export function shorten(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const tailLength = Math.floor(limit / 3);
  const head = text.slice(0, limit - tailLength - 1).replace(/\p{Cs}$/u, "");
  const tail = text.slice(-tailLength).replace(/^\p{Cs}/u, "");
  return `${head}…${tail}`;
}
