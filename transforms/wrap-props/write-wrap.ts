import type { NodePath } from "@babel/traverse";
import type { FunctionDeclaration, Identifier } from "@babel/types";
import { directiveGoverning } from "../analysis/comments";
import { makeOptional } from "../analysis/deps/optional-chain";
import type { ComponentMemo, MemoEditor } from "../edit/memo-editor";
import { NamePool } from "../edit/names";
import { NO_COMMENTS, printCall, roomAt } from "../edit/print-call";
import { excerptOf, finalText, isMultiLine, replaceWithSnippet, snippetOf } from "../edit/snippet";
import { styleOf } from "../edit/style";
import type { Context } from "../plan/plan";
import type { Change, Payoff } from "../plan/result";
import { insert, replace } from "../plan/text-edit";
import { attributeHolding } from "../syntax/nodes";
import { endOf, startOf } from "../syntax/range";
import { mentions } from "../syntax/references";
import type { Wrap } from "./decide";
import { assignKeys } from "./keys";

export const placeOfWrap = ({ lifted, value }: Wrap): NodePath => lifted?.anchor ?? value;

/** Writes and reports the wraps of one component. */
export function writeWraps(
  wraps: Wrap[],
  memo: ComponentMemo,
  editor: MemoEditor,
  context: Context,
  gainOf: (wrap: Wrap) => Pick<Change, keyof Payoff | "renders">,
): void {
  const { file, plan } = context;
  const keys = assignKeys(wraps, memo.keys, file);
  const { path } = wraps[0]?.component ?? {};
  const variables = new NamePool((name) => !!path && (mentions(path, name) || path.scope.hasBinding(name)));
  for (const wrap of wraps) {
    const { component, value, lifted } = wrap;
    const key = keys.get(wrap) as string;
    const callee = `${memo.name}.${key}`;
    const after = lifted
      ? writeLifted(wrap, lifted, callee, variables.take(key), editor, context)
      : value.isFunctionDeclaration()
        ? wrapDeclaration(wrap, callee, context)
        : wrapInPlace(wrap, callee, context);
    memo.use(key, placeOfWrap(wrap));
    plan.change(value, {
      component: component.name,
      key,
      before: excerptOf(file, value),
      after: finalText(after),
      ...(wrap.trusted.length > 0 && { trusted: wrap.trusted }),
      ...gainOf(wrap),
    });
  }
}

const printDeps = ({ dependencies }: Pick<Wrap, "dependencies">): string =>
  `[${dependencies.map(({ text }) => text).join(", ")}]`;

function wrapInPlace(wrap: Wrap, callee: string, { file, plan }: Context): string {
  const { value } = wrap;
  const holder = value.key === "init" ? (value.parentPath?.parentPath ?? undefined) : attributeHolding(value);
  const code = snippetOf(file, value);
  const hasOwnLine = holder !== undefined && file.startsLine(startOf(holder)) && file.endsLine(endOf(holder));
  const mayBreak =
    hasOwnLine && !isMultiLine(snippetOf(file, holder)) && !directiveGoverning(file, startOf(value));
  const call = printCall(
    file,
    callee,
    code,
    printDeps(wrap),
    NO_COMMENTS,
    mayBreak ? roomAt(file, value) : Infinity,
  );
  if (mayBreak) plan.edit(replaceWithSnippet(file, value, call));
  else plan.edit(insert(startOf(value), `${callee}(`), insert(endOf(value), `, ${printDeps(wrap)})`));
  return call;
}

/** `function press(event) {…}` becomes `const press = memo.press((event) => {…}, deps)`. */
function wrapDeclaration(wrap: Wrap, callee: string, { file, plan }: Context): string {
  const { id, body, async } = wrap.value.node as FunctionDeclaration;
  const name = id as Identifier;
  const signatureEnd = startOf(name) + file.text.slice(startOf(name), startOf(body)).trimEnd().length;
  const edits = [
    replace(
      { start: startOf(wrap.value), end: endOf(name) },
      `const ${name.name} = ${callee}(${async ? "async " : ""}`,
    ),
    insert(signatureEnd, " =>"),
    insert(endOf(body), `, ${printDeps(wrap)})${styleOf(file).semicolon}`),
  ];
  plan.edit(...edits);
  return snippetOf(file, wrap.value, edits);
}

function writeLifted(
  wrap: Wrap,
  { anchor, optional, spell }: NonNullable<Wrap["lifted"]>,
  callee: string,
  variable: string,
  editor: MemoEditor,
  { file, plan }: Context,
): string {
  const { value } = wrap;
  const head = `const ${variable} = ${callee}${spell ? `<${spell(editor.imports)}>` : ""}`;
  const room = styleOf(file).width - file.indentAt(startOf(anchor)).length - 1;
  const safeValue = snippetOf(
    file,
    value,
    optional.map((member) => makeOptional(file, member)),
  );
  const code = printCall(file, head, safeValue, printDeps(wrap), NO_COMMENTS, room);
  editor.bodies.addAbove(anchor, { code });
  plan.edit(replace(value, variable));
  return code;
}
