// Installed components that `from-inline --prune` may hand a plain handler or style.
import { type Grant, wordsIn } from "./grant";

const MENU_PARTS = "Trigger Content Item CheckboxItem RadioGroup RadioItem Sub SubTrigger SubContent";

const RADIX_PARTS: Record<string, string> = {
  Accordion: "Root Item Header Trigger Content",
  AlertDialog: "Root Trigger Overlay Content Action Cancel",
  Checkbox: "Root",
  Collapsible: "Root Trigger Content",
  ContextMenu: `Root ${MENU_PARTS}`,
  Dialog: "Root Trigger Overlay Content Close",
  DropdownMenu: `Root ${MENU_PARTS}`,
  HoverCard: "Root Trigger Content",
  Label: "Root",
  Menubar: `Root ${MENU_PARTS}`,
  Popover: "Root Trigger Content Close",
  RadioGroup: "Root Item",
  Select: "Root Trigger Content Item",
  Slot: "Root",
  Switch: "Root",
  Tabs: "Root List Trigger Content",
  Toggle: "Root",
  ToggleGroup: "Root Item",
  Tooltip: "Root Trigger Content",
};

const RADIX = {
  fact: "ignoresIdentity",
  because:
    "None is memoized. Each hands a prop on to its element, or calls the latest handler through a ref.",
} as const;

export const IDENTITY: Grant[] = Object.entries(RADIX_PARTS).flatMap(([primitive, parts]): Grant[] => {
  // `Root` is also exported as `Dialog`, and `Trigger` as `DialogTrigger`.
  const names = wordsIn(parts).flatMap((part) => [part, primitive + part.replace("Root", "")]);
  const own = `@radix-ui/react${primitive.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
  return [
    { ...RADIX, packages: [own], exports: names.join(" ") },
    { ...RADIX, packages: ["radix-ui"], exports: names.map((name) => `${primitive}.${name}`).join(" ") },
  ];
});
