import { shorten, visible, visibleCode, withoutLogCommands } from "./safe-text";

const MAX_INLINE_LENGTH = 1000;

/** Letters and digits, perhaps hyphenated. GitHub turns `GH-1` into a link to an issue. */
const PLAIN_WORD = /^(?!.*gh-\d)[\p{L}\p{N}]+(?:['’-][\p{L}\p{N}]+)*$/iu;

/** Code is the only place where GitHub leaves @mentions, #references, links and :emoji: alone. */
export function inlineCode(text: string): string {
  const shown = withShortBacktickRuns(oneLine(text));
  const ticks = backticksAround(shown, 1);
  const padding = /^[` ]|[` ]$|^$/.test(shown) ? " " : "";
  return `${ticks}${padding}${shown}${padding}${ticks}`;
}

/** A message that may quote source: its `quoted` parts and every word that is not plain become code. */
export function sentence(text: string): string {
  const words = oneLine(text).match(/\(?`[^`]+`[.,;:!?)]*(?= |$)|[^ ]+/g) ?? [];
  return words
    .map((word) => {
      const [, open = "", core = "", close = ""] = /^(\(?)(.+?)([.,;:!?)]{0,3})$/.exec(word) ?? [];
      if (PLAIN_WORD.test(core)) return word;
      return open + inlineCode(/^`([^`]+)`$/.exec(core)?.[1] ?? core) + close;
    })
    .join(" ");
}

/** Code inside an HTML block such as `<summary>`, where Markdown is not read. */
export function htmlCode(text: string): string {
  return `<code>${oneLine(text).replace(/[&<>"`|]/g, (character) => `&#${character.charCodeAt(0)};`)}</code>`;
}

export function diffBlock(lines: string[]): string {
  const body = withShortBacktickRuns(withoutLogCommands(lines.map(visibleCode).join("\n")));
  const fence = backticksAround(body, 3);
  return `${fence}diff\n${body}\n${fence}`;
}

export function collapsible(summaryHtml: string, body: string): string {
  return `<details><summary>${summaryHtml}</summary>\n\n${body}\n\n</details>\n`;
}

function oneLine(text: string): string {
  return withoutLogCommands(shorten(visible(text), MAX_INLINE_LENGTH));
}

/** Parsers cap the length of a delimiter, so a very long run cannot be outnumbered. */
function withShortBacktickRuns(text: string): string {
  return text.replace(/`{20}/g, `${"`".repeat(19)}\\u0060`);
}

function backticksAround(text: string, atLeast: number): string {
  const runs = text.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), atLeast));
}
