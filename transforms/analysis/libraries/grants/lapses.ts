import type { Lapse } from "./grant";

const QUERY = ["@tanstack", "react-query"];
const ANY_NAME = /^/;

export const QUERY_CACHE_EMPTIED: Lapse[] = [
  { packages: QUERY, calls: "removeQueries" },
  { packages: QUERY, calls: "clear remove", of: "its objects", receivers: /client|cache|^qc$/i },
];

export const SWR_CACHE_CHANGED: Lapse[] = [
  { packages: ["swr"], calls: "clear delete set", of: "its objects", receivers: /^(?:swr)?cache$/i },
];

export const APOLLO_CACHE_EMPTIED: Lapse[] = [
  { packages: ["@apollo/client"], calls: "clearStore" },
  { packages: ["@apollo/client"], calls: "restore", of: "its objects", receivers: /client|cache/i },
];

const I18NEXT = { packages: ["i18next", "react-i18next"], announcedBy: "changeLanguage" };

export const TRANSLATIONS_CHANGED: Lapse[] = [
  {
    ...I18NEXT,
    calls: "addResource addResources addResourceBundle reloadResources",
    heardWith: /\bbindI18nStore:\s*["'`][\w ]*\badded\b/,
  },
  { ...I18NEXT, calls: "removeResourceBundle", heardWith: /\bbindI18nStore:\s*["'`][\w ]*\bremoved\b/ },
  { ...I18NEXT, calls: "setDefaultNamespace" },
];

export const DATE_FNS_LOCALE_SWITCHED: Lapse[] = [{ packages: ["date-fns"], calls: "setDefaultOptions" }];

export const DAYJS_LOCALE_SWITCHED: Lapse[] = [
  { packages: ["dayjs"], calls: "locale", leastArguments: 1, of: "the package", receivers: /^dayjs$/i },
  { packages: ["dayjs"], calls: "updateLocale", of: "the package", receivers: /^dayjs$/i },
];

export const TINYCOLOR_CHANGED: Lapse[] = [
  {
    packages: ["tinycolor2"],
    calls: "setAlpha lighten brighten darken desaturate saturate greyscale spin",
    of: "its objects",
    receivers: ANY_NAME,
  },
];

const CHROMA: Omit<Lapse, "calls"> = {
  packages: ["chroma-js"],
  of: "its objects",
  receivers: /colou?r|scale/i,
};

export const CHROMA_CHANGED: Lapse[] = [
  // The last argument asks for a change in place.
  { ...CHROMA, calls: "alpha", leastArguments: 2 },
  { ...CHROMA, calls: "set", leastArguments: 3 },
  { ...CHROMA, calls: "classes domain mode padding gamma nodata out", leastArguments: 1 },
  { ...CHROMA, calls: "correctLightness" },
];
