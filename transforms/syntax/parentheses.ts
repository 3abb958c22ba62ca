import { endOf, type Located, type Range, rangeOf, startOf } from "./range";

const CLOSER = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*\)/y;

/** The range with one more pair of parentheses, if it has one. Nodes never include their own. */
export function inParentheses(text: string, located: Located): Range | undefined {
  const opener = /\((?:\s|\/\/.*[\r\n]|\/\*[^]*?\*\/)*$/.exec(
    text.slice(Math.max(0, startOf(located) - 200), startOf(located)),
  );
  CLOSER.lastIndex = endOf(located);
  return opener && CLOSER.test(text)
    ? { start: startOf(located) - opener[0].length, end: CLOSER.lastIndex }
    : undefined;
}

/** Where an argument or element of `list` ends, past its parentheses. */
export function endInList(text: string, item: Located, list: Located): number {
  let range = rangeOf(item);
  for (let wider; (wider = inParentheses(text, range)) && wider.end < endOf(list);) range = wider;
  return range.end;
}
