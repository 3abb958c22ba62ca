/**
 * The hazards of a library, and how its components and wrappers work. All rows that match a package add up.
 * What the proof may rely on is in grants/.
 *
 * A pattern about exports is tested on the way from the package to a value,
 * with calls left out and `*` for any item: `useForm().formState` is `useForm.formState`, and the default
 * export is the empty text.
 */
export interface Library {
  /** Package names or scopes. Each stands for its subpaths too. */
  packages: string[];
  /** It has JSX of its own. With "subpath", only the listed imports say so, as the package also serves React. */
  notReact?: "package" | "subpath";
  /** It exports React's hooks, and a file that uses it is not meant to import React itself. */
  handsOnReact?: true;
  /** Exports that take JSX and call its components themselves, so that a hook would throw. */
  callsComponents?: RegExp;
  /** Props of its components in which it does that. */
  callsComponentsIn?: RegExp;
  /** Names of its objects' methods that only fetch a value, so that deps may call them again. */
  getters?: RegExp;
  /** It hands out drafts, so a write in a file that uses it changes nothing in place. */
  makesDrafts?: true;
  /** Names of the functions that hand out what its cache holds, as their result or to an updater. */
  opensCache?: RegExp;
  /** Functions that change their first argument. */
  changesArgument?: RegExp;
  /** Components that apply a prop again whenever it is new, or show state to which they do not subscribe. */
  needsEveryRender?: RegExp;
  /** Props with which one of its components measures the page on every render. */
  measuresWith?: RegExp;
  /** Components that go on showing a child which they are no longer given, until it has faded out. */
  keepsChildren?: RegExp;
  /** Components that put a prop into a context, though their name does not end in `Provider`. */
  provides?: RegExp;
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
  /** Exports that give a result which is replaced as a whole, though its fields may be getters. */
  givesSnapshots?: RegExp;
  /** Exports that take a function, run nothing yet, and give one that keeps state between calls. */
  wrapsFunctions?: RegExp;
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
  /** Components that use a handler only by calling it. */
  hostComponents?: RegExp;
  /** Comparators that look at every prop, as `React.memo` does by itself. */
  comparesAllProps?: RegExp;
}

const ANY = /^/;
const NATIVE_HOSTS =
  /^(?:Animated\.)?(?:View|Text|Image|ScrollView|TextInput|Pressable|Touchable\w+|Button|Switch)$/;

export const LIBRARIES: Library[] = [
  // Objects that change in place.
  {
    packages: ["mobx", "mobx-react", "mobx-react-lite", "mobx-state-tree", "mobx-keystone"],
    changesInPlace: ANY,
    isObserved: true,
    memoizes: /^observer$/,
    passesProps: /^inject$/,
    // It hands observables to a component that may be no observer.
    needsEveryRender: /^inject$/,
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
    getters:
      /^get(?:(?:Is|Can)(?!All|Some)[A-Z]\w+|State|(?:Total)?Size|(?:Page|Row)Count|(?:Filter)?Value|\w*Index)$/,
    changesInPlace:
      /^use\w*Table(?:\.(?:get\w*(?:Rows?|Model|Columns?|Cells|Headers|Groups|Context)|\w*[rR]ows?|headers|column|\*))*$/,
  },
  { packages: ["@tanstack/react-virtual"], changesInPlace: /^use(?:Window)?Virtualizer$/ },
  {
    packages: ["i18next", "react-i18next"],
    changesInPlace: /^(?:useTranslation\.i18n|(?:i18next|createInstance|use)?(?:\.use)*|t)$/,
    staysLocal: true,
    passesProps: /^withTranslation$/,
    needsEveryRender: /^Trans$/,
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
  {
    packages: ["tamagui", "@tamagui"],
    styles: /^styled$/,
    compilesProps: {
      own: /^(?!on[A-Z])/,
      any: /^(?:\$.+|(?:hover|press|focus\w*|enter|exit|disabled)Style)$/,
    },
  },
  {
    packages: ["react-intl"],
    compiles: /^defineMessages?$/,
    compilesProps: { own: /^(?:id|description|defaultMessage)$/ },
  },

  { packages: ["@wordpress/element"], handsOnReact: true },

  // JSX that React does not run.
  { packages: ["preact/compat", "preact/hooks"], handsOnReact: true, notReact: "package" },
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
  { packages: ["@react-pdf/renderer"], callsComponentsIn: /^render$/ },

  // Components that count on new props.
  {
    packages: ["react-leaflet", "highcharts-react-official", "@highcharts/react"],
    needsEveryRender: ANY,
  },
  {
    packages: ["@mui/x-data-grid", "@mui/x-data-grid-pro", "@mui/x-data-grid-premium"],
    needsEveryRender: /^DataGrid/,
  },
  {
    packages: ["framer-motion", "motion"],
    needsEveryRender: /^Reorder\./,
    measuresWith: /^layout(?:Id)?$/,
    keepsChildren: /^AnimatePresence$/,
  },
  { packages: ["react-transition-group"], keepsChildren: /^(?:TransitionGroup|SwitchTransition|)$/ },

  // Components that measure the page after every render.
  {
    packages: ["react-textarea-autosize", "react-autosize-textarea", "react-input-autosize"],
    needsEveryRender: ANY,
  },
  { packages: ["@mui"], needsEveryRender: /^(?:TextareaAutosize|Popper|Popover)$/ },
  {
    packages: ["@mui/material/TextareaAutosize", "@mui/material/Popper", "@mui/material/Popover"],
    needsEveryRender: /^$/,
  },

  // Wrappers, stores and utilities.
  {
    packages: ["react"],
    memoizes: /^memo$/,
    passesProps: /^forwardRef$/,
    givesNewObjects: /^(?:clone|create)Element$/,
    memoizedComponents: /^PureComponent$/,
  },
  {
    packages: ["immer", "use-immer", "mutative", "@reduxjs/toolkit", "zustand/middleware/immer"],
    makesDrafts: true,
  },
  {
    packages: ["react-router", "react-router-dom"],
    provides: /^Outlet$/,
  },
  {
    packages: ["react-redux"],
    memoizes: /^connect$/,
    comparesAllProps: /^shallowEqual$/,
    keepsIdentity: /^use(?:Dispatch|Store)$/,
  },
  { packages: ["react-fast-compare", "fast-deep-equal"], comparesAllProps: /^$/ },
  {
    packages: ["lodash"],
    comparesAllProps: /^isEqual$/,
    wrapsFunctions: /^(?:debounce|throttle|memoize|once)$/,
    changesArgument:
      /^(?:(?:set|update|merge|assign(?:In)?|extend)(?:With)?|unset|defaults(?:Deep)?|pull\w*|remove|fill|reverse|bindAll)$/,
  },
  {
    packages: ["@tanstack/react-query", "react-query", "swr", "@apollo/client"],
    keepsIdentity: /^(?:useQueryClient|useMutation\.(?:mutate(?:Async)?|reset))$/,
    givesNewObjects: /^use(?:Mutation|\w*Query)$/,
    opensCache: /\b(?:[sg]etQuer(?:y|ies)Data|mutate)\b/,
    givesSnapshots: /^(?:use(?:\w*Query|SWR(?!Config)\w*)?|\w*Query\w*Result|SWRResponse)?(?:\.|$)/,
  },
  { packages: ["react-query-auth"], givesNewObjects: /^configureAuth\.use(?:User|Login|Logout|Register)$/ },
  { packages: ["@trpc/react-query"], givesNewObjects: /\.use(?:Mutation|\w*Query)$/ },
  {
    packages: ["styled-components", "@emotion/styled", "@emotion/react"],
    styles: /^(?:(?:styled\.)?(?!withTheme)[a-z]\w*(?:\.attrs|\.withConfig)?)?$/,
    passesProps: /^withTheme$/,
    keepsProps: /^\$/,
  },
  {
    packages: ["@mui"],
    styles: /^styled$/,
    keepsProps: /^(?:sx|ownerState)$/,
  },
  {
    packages: ["react-native"],
    hostComponents: NATIVE_HOSTS,
    memoizedComponents: /^(?:(?:Animated\.)?(?:Flat|Section|Virtualized)List|Pressable)$/,
  },
  {
    packages: ["react-native-web"],
    hostComponents: NATIVE_HOSTS,
    memoizedComponents:
      /^(?:(?:Animated\.)?(?:Flat|Section|Virtualized)List|Pressable|Touchable(?!Native)\w+)$/,
  },
  {
    packages: ["react-native-paper", "@callstack/react-theme-provider"],
    passesProps: /withTheme$/,
  },
  { packages: ["@shopify/flash-list", "react-virtualized"], memoizedComponents: /(?:List|Grid)$/ },
  { packages: ["react-window"], memoizedComponents: /^(?:Fixed|Variable)Size(?:List|Grid)$/ },
];
