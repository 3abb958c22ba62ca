import { resourceLimits } from "node:worker_threads";

/** oxc's largest frames, those of templates, fit 350 times into a megabyte. A main thread has four or more. */
const MOST_LEVELS = 300 * (resourceLimits.stackSizeMb ?? 4);

const [OPENERS, CLOSERS] = ["([{", ")]}"];
const IS_MARK = Array.from({ length: 128 }, (_, code) => /[([{)\]}?=<!+&|.]/.test(String.fromCharCode(code)));

/**
 * oxc has no limit on nesting, and a native stack overflow ends the process. For this estimate of the depth, each
 * bracket and operator adds a level until the bracket around it closes. Commas and semicolons end no chain, as they
 * may stand in a string.
 */
export function mayOverflowStack(text: string): boolean {
  const open: { closer: string; depth: number }[] = [];
  let depth = 0;
  for (let at = 0; at < text.length && depth <= MOST_LEVELS; at++) {
    const code = text.charCodeAt(at);
    if (code >= IS_MARK.length || !IS_MARK[code]) continue;
    const mark = text.charAt(at);
    const innermost = open.at(-1);
    if (mark === innermost?.closer) {
      depth = innermost.depth;
      open.pop();
      continue;
    }
    depth++;
    if (OPENERS.includes(mark)) open.push({ closer: CLOSERS.charAt(OPENERS.indexOf(mark)), depth });
  }
  return depth > MOST_LEVELS;
}
