import type { Grant } from "./grant";
import { TRANSLATIONS_CHANGED } from "./lapses";

const NEXT_INTL = ["next-intl", "use-intl"];

export const TRANSLATIONS: Grant[] = [
  {
    packages: ["react-i18next"],
    fact: "subscribes",
    exports: "useTranslation",
    unread: "i18n",
    because: "It renders again, with a new `t`, when the language changes or its namespace has loaded.",
  },
  {
    packages: ["i18next", "react-i18next"],
    fact: "givesText",
    // All but the first belong to an instance, which the table says changes in place. So a call of them still blocks.
    exports: "useTranslation.t t useTranslation.i18n.t createInstance.t use.**.t",
    because: "It looks a key up, and gives the key if there is no text.",
    lapses: TRANSLATIONS_CHANGED,
  },
  {
    packages: ["react-i18next"],
    fact: "givesText",
    exports: "useTranslation.0",
    because: "It is the `t` of `const [t] = useTranslation()`.",
    lapses: TRANSLATIONS_CHANGED,
    isWider: true,
  },
  {
    packages: ["react-intl"],
    fact: "subscribes",
    exports: "useIntl",
    because: "The provider makes a new `intl` for a new locale or new messages.",
  },
  {
    packages: ["react-intl"],
    fact: "isPure",
    exports: "useIntl.formatMessage useIntl.formatNumber useIntl.formatList useIntl.formatPlural",
    because: "They use only the settings of their `intl`. Those for dates may read the clock.",
  },
  {
    packages: NEXT_INTL,
    fact: "subscribes",
    exports: "useTranslations useFormatter useLocale useTimeZone useMessages",
    because: "They read the provider's context.",
    isWider: true,
  },
  {
    packages: NEXT_INTL,
    fact: "isPure",
    exports: `useTranslations useTranslations.rich useTranslations.markup useTranslations.has useFormatter.number
      useFormatter.list useFormatter.dateTime`,
    because: "They use only the settings of their provider. `relativeTime` may read the clock.",
    isWider: true,
  },
];
