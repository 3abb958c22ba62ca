/**
 * What is known about one library. A pattern about exports is tested on the way from the package to a value,
 * with calls left out and `*` for any item: `useForm().formState` is `useForm.formState`, and the default
 * export is the empty text.
 */
export interface Library {
  /** Package names or scopes. Each stands for its subpaths too. */
  packages: string[];
  /** It has JSX of its own. With "subpath", only the listed imports say so, as the package also serves React. */
  notReact?: "package" | "subpath";
  /** Exports that take JSX and call its components themselves, so that a hook would throw. */
  callsComponents?: RegExp;
  /** Exports that give objects which stay the same object when their content changes. */
  changesInPlace?: RegExp;
  /** A component that is an observer renders again when such an object changes. */
  isObserved?: true;
  /** Its changing objects are used where they are made, so a prop of unknown origin is not one of them. */
  staysLocal?: true;
  /** Such an object turns into its current value in a template or a sum. */
  coercesToValue?: true;
  /** Paths that are kept up to date only while a render reads them. */
  subscribesOnRead?: RegExp;
  /** Exports that give a new object or function at each call. */
  givesNewObjects?: RegExp;
  /** Exports that give plain data, without getters. */
  givesPlainData?: RegExp;
  /** Exports that give a result which is replaced as a whole, though its fields may be getters. */
  givesSnapshots?: RegExp;
  /** Exports that quickly make a string of their arguments, and throw nothing. */
  givesText?: RegExp;
  /** Exports that take a function, run nothing yet, and give one that keeps state between calls. */
  wrapsFunctions?: RegExp;
  /** Exports that never change, or give what never changes. */
  givesConstants?: RegExp;
  /** Results of hooks that are the same on every render. */
  keepsIdentity?: RegExp;
  /** Tags, calls and templates whose source text a compiler reads. */
  compiles?: RegExp;
  /** Props that a compiler reads: on the library's own components, and on any element of the package. */
  compilesProps?: { own?: RegExp; any?: RegExp };
  /** Exports that wrap a component in `React.memo` or its equal. */
  memoizes?: RegExp;
  /** Exports that wrap a component and hand it their props. */
  passesProps?: RegExp;
  /** Exports that are used as `styled(Row)` or `styled.div`, and hand on their props except for `keepsProps`. */
  styles?: RegExp;
  keepsProps?: RegExp;
  /** Components that are memoized. */
  memoizedComponents?: RegExp;
  /** Components that are not memoized, and use a handler only by calling it. */
  hostComponents?: RegExp;
  /** Comparators that look at every prop, as `React.memo` does by itself. */
  comparesAllProps?: RegExp;
}

const ANY = /^/;
const THEME = /^use(?:App)?Theme\b/;

export const LIBRARIES: Library[] = [
  // Objects that change in place.
  {
    packages: ["mobx", "mobx-react", "mobx-react-lite", "mobx-state-tree", "mobx-keystone"],
    changesInPlace: ANY,
    isObserved: true,
    memoizes: /^observer$/,
    passesProps: /^inject$/,
  },
  {
    packages: ["@legendapp/state"],
    changesInPlace: ANY,
    isObserved: true,
    memoizes: /^(?:observer|reactiveObserver)$/,
  },
  {
    packages: ["@preact/signals-react", "@preact/signals-core"],
    changesInPlace: ANY,
    isObserved: true,
    coercesToValue: true,
  },
  { packages: ["valtio"], changesInPlace: ANY, isObserved: true },
  {
    packages: ["react-hook-form", "@refinedev/react-hook-form"],
    changesInPlace:
      /^useForm(?:Context|State)?(?:\.formState)?(?:\.(?:watch|getValues|getFieldState|errors|dirtyFields|touchedFields))?$/,
    givesNewObjects: /\.(?:handleSubmit|register(?:\.(?:onChange|onBlur|ref))?)$/,
    subscribesOnRead: /(?:^|\.)(?:formState|useFormState)\./,
  },
  {
    packages: [
      "@tanstack/react-table",
      "material-react-table",
      "mantine-react-table",
      "@refinedev/react-table",
    ],
    changesInPlace:
      /^use\w*Table(?:\.(?:get\w*(?:Rows?|Model|Columns?|Cells|Headers|Groups|Context)|\w*[rR]ows?|headers|column|\*))*$/,
  },
  { packages: ["@tanstack/react-virtual"], changesInPlace: /^use(?:Window)?Virtualizer$/ },
  {
    packages: ["i18next", "react-i18next"],
    changesInPlace: /^(?:useTranslation\.i18n|(?:i18next|createInstance|use)?(?:\.use)*|t)$/,
    staysLocal: true,
    passesProps: /^withTranslation$/,
    givesText: /(?:^|\.)t$/,
  },
  {
    packages: ["react-native-unistyles"],
    changesInPlace: /^(?:StyleSheet\.create|UnistylesRuntime)\b/,
    staysLocal: true,
  },

  // Code that a compiler reads. So does that of every module named `…/macro` or `….macro`.
  {
    packages: ["fbt", "fbtee", "@linaria", "@stylexjs/stylex", "@vanilla-extract/css", "styled-jsx"],
    compiles: ANY,
  },
  {
    packages: ["@pigment-css"],
    compiles: /^(?:css|styled|keyframes|globalCss)\b/,
    compilesProps: { own: /^(?!on[A-Z]|style$)/, any: /^sx$/ },
  },
  {
    packages: [
      "@pandacss/dev",
      "styled-system/jsx",
      "styled-system/css",
      "styled-system/patterns",
      "styled-system/recipes",
    ],
    compiles: /^[a-z]\w*(?:\.raw)?$/,
    compilesProps: {
      own: /^(?!on[A-Z]|style$)/,
      any: /^(?:css|_\w+|(?:text|layer|animation|font|list|outline|border\w*)Style)$/,
    },
  },
  {
    packages: ["@compiled/react", "twin.macro", "next-yak"],
    compiles: ANY,
    compilesProps: { any: /^(?:x?css|tw)$/ },
  },

  // JSX that React does not run.
  {
    packages: [
      "solid-js",
      "@solidjs",
      "preact",
      "vue",
      "nuxt",
      "@builder.io/mitosis",
      "@builder.io/qwik",
      "@qwik.dev",
      "@stencil/core",
      "inferno",
    ],
    notReact: "package",
  },
  { packages: ["hono"], notReact: "subpath" },
  { packages: ["satori"], callsComponents: /^$/ },
  { packages: ["@vercel/og", "next/og", "next/server", "workers-og"], callsComponents: /^ImageResponse$/ },

  // Wrappers, components and data that are known to be harmless.
  {
    packages: ["react"],
    memoizes: /^memo$/,
    passesProps: /^forwardRef$/,
    memoizedComponents: /^PureComponent$/,
  },
  {
    packages: ["react-redux"],
    memoizes: /^connect$/,
    comparesAllProps: /^shallowEqual$/,
    keepsIdentity: /^use(?:Dispatch|Store)$/,
  },
  {
    packages: ["react-fast-compare", "fast-deep-equal", "lodash/isEqual", "lodash-es/isEqual"],
    comparesAllProps: /^$/,
  },
  {
    packages: [
      "lodash/debounce",
      "lodash/throttle",
      "lodash.debounce",
      "lodash.throttle",
      "lodash-es/debounce",
      "lodash-es/throttle",
    ],
    wrapsFunctions: /^$/,
  },
  {
    packages: ["lodash", "lodash-es"],
    comparesAllProps: /^isEqual$/,
    wrapsFunctions: /^(?:debounce|throttle|memoize|once)$/,
  },
  { packages: ["clsx", "classnames", "tailwind-merge"], givesText: /^(?:clsx|twMerge|twJoin)?$/ },
  {
    packages: ["@tanstack/react-query", "react-query", "swr", "@apollo/client"],
    keepsIdentity: /^(?:useQueryClient|useMutation\.(?:mutate(?:Async)?|reset))$/,
    givesNewObjects: /^use(?:Mutation|\w*Query)$/,
    givesSnapshots: /^(?:use(?:\w*Query|SWR\w*)?|\w*Query\w*Result|SWRResponse)?(?:\.|$)/,
  },
  {
    packages: ["styled-components", "@emotion/styled", "@emotion/react"],
    styles: /^(?:(?:styled\.)?(?!withTheme)[a-z]\w*(?:\.attrs|\.withConfig)?)?$/,
    passesProps: /^withTheme$/,
    keepsProps: /^\$/,
    givesPlainData: THEME,
  },
  { packages: ["@mui"], styles: /^styled$/, keepsProps: /^(?:sx|ownerState)$/, givesPlainData: THEME },
  {
    packages: ["react-native", "react-native-web"],
    givesConstants: /^(?:StyleSheet|Platform)\b/,
    memoizedComponents: /^(?:Animated\.)?(?:Flat|Section|Virtualized)List$/,
    hostComponents:
      /^(?:Animated\.)?(?:View|Text|Image|ScrollView|TextInput|Pressable|Touchable\w+|Button|Switch)$/,
  },
  {
    packages: ["react-native-paper", "@callstack/react-theme-provider"],
    givesPlainData: /^(?:createTheming\.)?useTheme\b/,
    passesProps: /withTheme$/,
  },
  {
    packages: ["@shopify/flash-list", "react-window", "react-virtualized"],
    memoizedComponents: /(?:List|Grid)$/,
  },
];
