import i18next from "i18next";
import { useState } from "react";
import { Child } from "probe";

i18next.init({
  lng: "en",
  initAsync: false,
  showSupportNotice: false,
  resources: { en: { translation: { quote: "“" } }, ar: { translation: { quote: "«" } } },
});

export default function Quote() {
  const [, setLanguage] = useState("en");
  return (
    <>
      {/* stays: untracked-value */}
      <Child style={{ fontFamily: i18next.language }} />
      {/* stays: untracked-value */}
      <Child style={{ direction: i18next.dir(), quotes: i18next.t("quote") }} />
      {/* converts */}
      <Child onClick={() => i18next.changeLanguage("ar").then(() => setLanguage("ar"))}>Arabic</Child>
    </>
  );
}

export const actions = ["click Arabic"];
