// React itself, and the parts of a user interface.
import type { Grant } from "./grant";

const NATIVE = ["react-native", "react-native-web"];
const THEME = "A provider hands the theme down in a context.";
const SELECT_PARTS = `Root Trigger Value Icon Portal Content Viewport Group Label Item ItemText ItemIndicator
  ScrollUpButton ScrollDownButton Separator Arrow`;

const withPrefix = (prefix: string, names: string): string => names.replace(/\S+/g, `${prefix}$&`);

export const COMPONENTS: Grant[] = [
  {
    packages: ["react"],
    fact: "subscribes",
    exports: "useEffectEvent",
    because: "It keeps the function of the last render, which a skipped render would have made again.",
  },
  {
    packages: ["react"],
    fact: "subscribes",
    exports: "useImperativeHandle",
    unread: "0 2",
    because: "It only fills the ref with what its function gives.",
  },
  {
    packages: ["react-dom"],
    fact: "subscribes",
    exports: "useFormStatus",
    because: "React renders its component when the form's status changes.",
  },
  {
    packages: NATIVE,
    fact: "subscribes",
    exports: "useWindowDimensions useColorScheme",
    because: "They listen to the platform.",
  },
  {
    packages: NATIVE,
    fact: "givesConstants",
    exports: "StyleSheet.** Platform.** I18nManager.**",
    because: "They are set when the app starts. A new writing direction takes a restart.",
  },
  {
    packages: NATIVE,
    fact: "isPure",
    exports: "StyleSheet.create I18nManager.getConstants",
    because: "They give the styles that they get, and constants.",
  },
  {
    packages: ["react-dnd"],
    fact: "subscribes",
    exports: "useDrag useDrop",
    takesFactory: true,
    coversCallbacks: true,
    unread: "1 item end drop hover",
    because: "What `collect` gives is kept in a state, which each step of a drag updates.",
    isWider: true,
  },
  {
    packages: ["react-dnd"],
    fact: "isPure",
    exports: "useDrag.1 useDrag.2 useDrop.1",
    unread: "0",
    because: "A connector notes a ref or a node, and does nothing more when it gets the same one again.",
    isWider: true,
  },
  {
    packages: ["@dnd-kit/core"],
    fact: "subscribes",
    exports: "useSensor useSensors",
    because:
      "They only memoize their arguments. `useSortable` reads a ref that a timer changes, and is left out.",
    isWider: true,
  },
  {
    packages: ["radix-ui", "@radix-ui"],
    fact: "subscribes",
    exports: "useDirection Direction.useDirection",
    because: "It reads a context.",
  },
  {
    packages: ["@radix-ui/react-select"],
    fact: "takesText",
    exports: `Select ${SELECT_PARTS} ${withPrefix("Select", SELECT_PARTS.replace("Root", ""))}`,
    because: "Its values are strings.",
  },
  {
    packages: ["radix-ui"],
    fact: "takesText",
    exports: withPrefix("Select.", SELECT_PARTS),
    because: "Its values are strings.",
  },
  { packages: ["next-themes"], fact: "subscribes", exports: "useTheme", because: THEME },
  {
    packages: ["styled-components", "@emotion/react", "@mui", "react-native-paper"],
    fact: "subscribes",
    exports: "useTheme",
    because: THEME,
  },
  {
    packages: ["@callstack/react-theme-provider"],
    fact: "subscribes",
    exports: "createTheming.useTheme",
    because: THEME,
  },
  {
    packages: ["styled-components", "@emotion/react", "@mui", "react-native-paper"],
    fact: "givesPlainData",
    exports: "useTheme.**",
    because: "A theme is a tree of plain objects, which is replaced as a whole.",
  },
  {
    packages: ["@callstack/react-theme-provider"],
    fact: "givesPlainData",
    exports: "createTheming.useTheme.**",
    because: "A theme is a tree of plain objects, which is replaced as a whole.",
  },
  {
    packages: ["styled-components", "@emotion/react"],
    fact: "isPure",
    exports: "css keyframes",
    because: "They describe styles, under a name that is a hash of their text.",
  },
  {
    packages: ["@mui"],
    fact: "subscribes",
    exports: "useThemeProps useMediaQuery",
    because: "One reads the theme, and the other listens to its media query.",
  },
  {
    packages: ["@mui"],
    fact: "isPure",
    exports: `alpha darken lighten useTheme.spacing useTheme.applyStyles useTheme.alpha useTheme.darken
      useTheme.lighten useTheme.transitions.create useTheme.typography.pxToRem useTheme.palette.getContrastText
      ${withPrefix("useTheme.breakpoints.", "up down between only not")}`,
    because: "They compute text from their arguments and their theme.",
  },
];
