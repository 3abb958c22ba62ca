import { createInstance } from "i18next";
import { memo, useState } from "react";

const i18n = createInstance();
i18n.init({
  lng: "en",
  initAsync: false,
  showSupportNotice: false,
  resources: { en: { translation: { yes: "Yes" } }, fr: { translation: { yes: "Oui" } } },
});

const Agree = memo(({ style }) => <b style={style}>{i18n.t("yes")}</b>);

export default function Consent() {
  const [, setLanguage] = useState("en");
  return (
    <>
      {/* stays: child-may-freeze */}
      <Agree style={{ margin: 1 }} />
      <button onClick={() => i18n.changeLanguage("fr").then(() => setLanguage("fr"))}>French</button>
    </>
  );
}

export const actions = ["click French"];
