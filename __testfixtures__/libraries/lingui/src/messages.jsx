import { i18n } from "@lingui/core";
import { t as translate } from "@lingui/core/macro";
import { I18nProvider } from "@lingui/react";
import { Plural, Trans, useLingui } from "@lingui/react/macro";
import { useCallback, useMemo, useState } from "react";
import { Child, log } from "probe";

// Each message shows as its id, which the macro derives from the source text.
i18n.loadAndActivate({ locale: "de", messages: new Proxy({}, { get: (_all, id) => `message ${String(id)}` }) });

function Trip({ nights, onExtend }) {
  const { t } = useLingui();
  // stays: build-time
  const days = useMemo(() => nights + 1, [nights]);
  // stays: build-time
  const price = useMemo(() => nights * 80, [nights]);
  // stays: build-time
  const deposit = useMemo(() => nights * 8, [nights]);
  // stays: build-time
  const meals = useMemo(() => nights * 2, [nights]);
  // converts
  const extend = useCallback(() => onExtend(nights + 1), [onExtend, nights]);
  return (
    <>
      <Trans>You stay for {days} days</Trans>
      <p title={t`Total: ${price}`}>{translate`Deposit: ${deposit}`}</p>
      <Plural value={meals} one="# meal" other="# meals" />
      <Child onClick={extend}>extend</Child>
      {/* converts */}
      <Child onClick={() => log(t`Booked ${nights} nights`)}>book</Child>
    </>
  );
}

export default function Booking() {
  const [nights, setNights] = useState(1);
  return <I18nProvider i18n={i18n}><Trip nights={nights} onExtend={setNights} /></I18nProvider>;
}

export const actions = ["click extend", "click book"];
