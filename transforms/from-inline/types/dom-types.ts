/** What React's types give the handlers and refs of DOM elements. */
import { printGeneric, printUnion, type SpellType } from "../../edit/context-type";
import type { Context } from "../../plan/plan";
import type { Site } from "../site";

const EVENTS: [RegExp, string][] = [
  [/^on(?:Click|DoubleClick|AuxClick|ContextMenu|Mouse[A-Z]\w*)$/, "MouseEvent"],
  [/^onKey(?:Down|Up|Press)$/, "KeyboardEvent"],
  [/^on(?:Focus|Blur)$/, "FocusEvent"],
  [/^onPointer[A-Z]\w*$/, "PointerEvent"],
  [/^onTouch[A-Z]\w*$/, "TouchEvent"],
  [/^on(?:Drag\w*|Drop)$/, "DragEvent"],
  [/^on(?:Copy|Cut|Paste)$/, "ClipboardEvent"],
  [/^onWheel$/, "WheelEvent"],
  [/^onScroll$/, "UIEvent"],
  [/^on(?:Submit|Reset|Input)$/, "FormEvent"],
  [/^on(?:Load|Error)$/, "SyntheticEvent"],
];

const ELEMENTS: Record<string, string> = {
  a: "Anchor",
  button: "Button",
  canvas: "Canvas",
  div: "Div",
  form: "Form",
  img: "Image",
  input: "Input",
  label: "Label",
  li: "LI",
  p: "Paragraph",
  select: "Select",
  span: "Span",
  table: "Table",
  td: "TableCell",
  textarea: "TextArea",
  th: "TableCell",
  tr: "TableRow",
  ul: "UList",
  video: "Video",
  article: "",
  aside: "",
  footer: "",
  header: "",
  main: "",
  nav: "",
  section: "",
};

export function eventTypeOf(
  prop: string,
  tag: string,
  { anchor }: Site,
  { file }: Context,
): SpellType | undefined {
  const isChange = prop === "onChange" && /^(?:input|select|textarea)$/.test(tag);
  const event = isChange
    ? "ChangeEvent"
    : EVENTS.find(([names]) => names.test(prop.replace(/Capture$/, "")))?.[1];
  if (!event || !Object.hasOwn(ELEMENTS, tag)) return undefined;
  return (imports) =>
    printGeneric(file, imports.fromReact(event, anchor, true), `HTML${ELEMENTS[tag]}Element`);
}

/** What a ref callback is given. */
export const nodeTypeOf = (tag: string, { file }: Context): SpellType | undefined =>
  Object.hasOwn(ELEMENTS, tag) ? () => printUnion(file, `HTML${ELEMENTS[tag]}Element`, "null") : undefined;

/** The element that a component is likely to render: `button` for `IconButton` and `Menu.Trigger`. */
export function likelyTagOf(component: string, prop: string): string {
  const word = /[A-Z]?[a-z]+$/.exec(component.replace(/TextArea$/, "Textarea"))?.[0].toLowerCase() ?? "";
  if (prop === "onChange") return /^(?:select|textarea)$/.test(word) ? word : "input";
  if (word === "trigger") return "button";
  if (word === "link") return "a";
  return ELEMENTS[word] && Object.hasOwn(ELEMENTS, word) ? word : "div";
}
