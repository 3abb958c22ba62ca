// Tells content that renders although nobody sees it, as a closed dialog's.
import { hasFields } from "./compare";
import { type Fiber, Tag } from "./fiber";

const MAX_STEPS = 50;
const OPEN_PROPS = ["open", "isOpen", "opened", "visible", "isVisible", "show"];

export function hidesContent({ memoizedProps: { hidden, style } }: Fiber): boolean {
  return hidden === true || (hasFields(style) && style.display === "none");
}

/** A component that returns null may be there for its effects, so that alone does not make it closed. */
export function isClosed(fiber: Fiber): boolean {
  if (!fiber.child) return OPEN_PROPS.some((name) => fiber.memoizedProps[name] === false);
  const pending = [fiber.child];
  for (let steps = 0, next; (next = pending.pop()); steps++) {
    const isShown = typeof next.type === "string" || next.tag === Tag.Text;
    if (isShown || steps > MAX_STEPS) return false;
    if (next.sibling) pending.push(next.sibling);
    if (next.child) pending.push(next.child);
  }
  return true;
}
