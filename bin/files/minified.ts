const LONG_LINE = 500;
const STRING = /"[^"]*"|'[^']*'|`[^`]*`/g;

/** Whether most of a JavaScript file is long lines of tightly packed code. Long strings, such as SVG paths, do not count. */
export function looksMinified(file: string, text: string): boolean {
  if (!/\.[cm]?js$/i.test(file)) return false;
  const longLines = text.split(/[\r\n]/).filter((line) => line.length >= LONG_LINE && !line.startsWith("//"));
  const packed = longLines.filter(isPackedCode).reduce((total, line) => total + line.length, 0);
  return packed > text.replace(/^\/\/# sourceMappingURL=.*/m, "").length / 2;
}

function isPackedCode(line: string): boolean {
  const code = line.replace(STRING, "");
  const share = (characters: RegExp): number => 1 - code.replace(characters, "").length / code.length;
  return (
    code.length > line.length / 4 && share(/\s/g) < 0.08 && share(/[,;]/g) > 0.02 && share(/[=(]/g) > 0.02
  );
}
