import { COMPONENTS } from "./components";
import { DATES } from "./dates";
import type { Grant } from "./grant";
import { IDENTITY } from "./identity";
import { ROUTERS } from "./routers";
import { STORES } from "./stores";
import { TRANSLATIONS } from "./translations";
import { UTILITIES } from "./utilities";

export const GRANTS: Grant[] = [
  ...COMPONENTS,
  ...DATES,
  ...IDENTITY,
  ...ROUTERS,
  ...STORES,
  ...TRANSLATIONS,
  ...UTILITIES,
];
