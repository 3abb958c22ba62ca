import dayjs from "dayjs";
import "dayjs/locale/de";
import { memo, useState } from "react";

const Month = memo(({ at, style }) => <i style={style}>{dayjs(at).format("MMMM")}</i>);

export default function Calendar() {
  const [language, setLanguage] = useState("en");
  dayjs.locale(language);
  return (
    <>
      <button onClick={() => setLanguage("de")}>German</button>
      {/* stays: child-may-freeze */}
      <Month at="2020-03-05" style={{ opacity: 0.5 }} />
    </>
  );
}

export const actions = ["click German"];
