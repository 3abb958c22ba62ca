/** A worker's stack holds 400 levels of oxc's largest frames. */
const MOST_LEVELS = 250;

type Role = "opens" | "closes" | "chains" | "separates";
const MARKS: Record<Role, string> = { opens: "([{", closes: ")]}", chains: "?=<!+&|.", separates: ",;" };
const ROLE_BY_CODE = Array.from({ length: 128 }, (_, code) =>
  (Object.keys(MARKS) as Role[]).find((role) => MARKS[role].includes(String.fromCharCode(code))),
);
const ELSE = /;\s*else\b/y;

/**
 * oxc has no limit on nesting, and a native stack overflow ends the process. This estimate of the depth errs on
 * the high side: a bracket or an operator adds a level until its list item or statement ends.
 */
export function mayOverflowStack(text: string): boolean {
  const enclosing: number[] = [];
  let depth = 0;
  for (let at = 0; at < text.length && depth <= MOST_LEVELS; at++) {
    const code = text.charCodeAt(at);
    const role = code < ROLE_BY_CODE.length ? ROLE_BY_CODE[code] : undefined;
    if (role === undefined) continue;
    if (role === "opens") enclosing.push(++depth);
    else if (role === "closes") depth = enclosing.pop() ?? depth;
    else if (role === "chains") depth++;
    else if (!continuesWithElse(text, at)) depth = enclosing.at(-1) ?? 0;
  }
  return depth > MOST_LEVELS;
}

function continuesWithElse(text: string, at: number): boolean {
  ELSE.lastIndex = at;
  return ELSE.test(text);
}
