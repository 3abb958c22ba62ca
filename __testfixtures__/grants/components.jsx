import { createTheming } from "@callstack/react-theme-provider";
import { PointerSensor, useSensor, useSensors } from "@dnd-kit/core";
import * as emotion from "@emotion/react";
import * as mui from "@mui/material/styles";
import useMediaQuery from "@mui/material/useMediaQuery";
import { DirectionProvider, useDirection } from "@radix-ui/react-direction";
import { createInstance } from "i18next";
import * as intl from "next-intl";
import * as themes from "next-themes";
import { Direction } from "radix-ui";
import { useEffectEvent, useImperativeHandle, useRef, useState } from "react";
import { DndProvider, useDrag, useDragDropManager, useDrop } from "react-dnd";
import { useFormStatus } from "react-dom";
import { I18nextProvider, useTranslation } from "react-i18next";
import { IntlProvider, useIntl } from "react-intl";
import { useWindowDimensions } from "react-native-web";
import * as styled from "styled-components";
import { idOf, playAll } from "./play";

/** A scene whose provider gets 0 and then 1. */
const provided = (from, provide, hooks) => () => {
  let set;
  function Root({ children }) {
    const [step, setStep] = useState(0);
    set = setStep;
    return provide(step, children);
  }
  return { from, hooks, around: (readers) => <Root>{readers}</Root>, change: () => set(1) };
};

const themed = (from, { ThemeProvider, useTheme }, name = "useTheme") =>
  provided(from, (step, children) => <ThemeProvider theme={{ step }}>{children}</ThemeProvider>, {
    [name]: () => useTheme().step,
  });

const directed = (from, name, Provider, use) =>
  provided(from, (step, children) => <Provider dir={step ? "rtl" : "ltr"}>{children}</Provider>, {
    [name]: use,
  });

const muiTheme = provided(
  "@mui",
  (step, children) => (
    <mui.ThemeProvider theme={mui.createTheme({ step, components: { Card: { defaultProps: { step } } } })}>
      {children}
    </mui.ThemeProvider>
  ),
  {
    useTheme: () => mui.useTheme().step,
    useThemeProps: () => mui.useThemeProps({ props: {}, name: "Card" }),
  },
);

/** jsdom has no media queries. */
function listenToMedia() {
  const listeners = new Set();
  const list = { matches: false, addListener() {}, removeListener() {}, removeEventListener() {} };
  window.matchMedia = () =>
    Object.assign(list, { addEventListener: (_, listener) => listeners.add(listener) });
  return () => {
    list.matches = true;
    for (const listener of listeners) listener(list);
  };
}

const muiMedia = () => ({
  from: "@mui",
  hooks: { useMediaQuery: () => useMediaQuery("print") },
  change: listenToMedia(),
});

function nextThemes() {
  let theme;
  listenToMedia();
  return {
    from: "next-themes",
    around: (readers) => <themes.ThemeProvider>{readers}</themes.ThemeProvider>,
    hooks: { useTheme: () => (theme = themes.useTheme()).theme },
    change: () => theme.setTheme("dark"),
  };
}

const nativeWindow = () => ({
  from: "react-native-web",
  hooks: { useWindowDimensions: () => useWindowDimensions().width },
  change() {
    Object.defineProperty(document.documentElement, "clientWidth", { value: 300 });
    window.dispatchEvent(new Event("resize"));
  },
});

function react() {
  let set;
  return {
    from: "react",
    hooks: {
      useEffectEvent: () => typeof useEffectEvent(() => {}),
      useImperativeHandle: () => useImperativeHandle(useRef(), () => ({})),
      useState: () => ([, set] = useState(0))[0],
    },
    change: () => set(1),
  };
}

function formStatus() {
  let form;
  return {
    from: "react-dom",
    around: (readers) => (
      <form ref={(node) => void (form = node)} action={() => new Promise(() => {})}>
        {readers}
      </form>
    ),
    hooks: { useFormStatus: () => useFormStatus().pending },
    change: () => form.dispatchEvent(new Event("submit", { bubbles: true, cancelable: true })),
  };
}

function dragAndDrop() {
  let manager, source, target;
  const node = { current: document.createElement("div") };
  const [connect, nothing] = [() => nothing, () => {}];
  let connections = 0;
  const backend = () => ({
    setup: nothing,
    teardown: nothing,
    connectDragSource: connect,
    connectDragPreview: connect,
    connectDropTarget: () => connect(connections++),
  });
  return {
    from: "react-dnd",
    around: (readers) => <DndProvider backend={backend}>{readers}</DndProvider>,
    hooks: {
      useDrag() {
        manager = useDragDropManager();
        const collect = (monitor) => ({ id: monitor.getHandlerId(), isDragging: monitor.isDragging() });
        const [collected, drag, preview] = useDrag(() => ({ type: "card", item: {}, collect }));
        drag(node);
        preview(node);
        return (source = collected).isDragging;
      },
      useDrop() {
        const collect = (monitor) => ({ id: monitor.getHandlerId(), isOver: monitor.isOver() });
        const [collected, drop] = useDrop(() => ({ accept: "card", collect }));
        drop(node);
        return [(target = collected).isOver, connections > 0];
      },
    },
    change: () => [manager.getActions().beginDrag([source.id]), manager.getActions().hover([target.id])],
  };
}

function sensors() {
  let set;
  return {
    from: "@dnd-kit/core",
    hooks: {
      useSensor: () => useSensor(PointerSensor, ([, set] = useState({ delay: 0 }))[0]).options,
      useSensors: () => useSensors(useSensor(PointerSensor)).length,
    },
    change: () => set({ delay: 1 }),
  };
}

const translated = (lapse, change) => async () => {
  const i18n = createInstance();
  const resources = {
    en: { translation: { title: "Day" }, other: { title: "Night" } },
    de: { translation: { title: "Tag" } },
  };
  await i18n.init({ lng: "en", resources, react: { useSuspense: false } });
  return {
    from: "react-i18next",
    lapse,
    around: (readers) => <I18nextProvider i18n={i18n}>{readers}</I18nextProvider>,
    hooks: {
      useTranslation: () => useTranslation().t("title"),
      "as a list": () => useTranslation()[0]("title"),
    },
    change: () => change(i18n),
  };
};

const reactIntl = provided(
  "react-intl",
  (step, children) => (
    <IntlProvider locale={step ? "de" : "en"} messages={{ title: `Title ${step}` }}>
      {children}
    </IntlProvider>
  ),
  {
    useIntl() {
      const { formatMessage, formatNumber, formatList, formatPlural } = useIntl();
      return [formatMessage({ id: "title" }), formatNumber(1.5), formatList(["a", "b"]), formatPlural(1)];
    },
  },
);

const nextIntl = provided(
  "next-intl",
  (step, children) => (
    <intl.IntlProvider
      locale={step ? "de" : "en"}
      timeZone={step ? "Asia/Tokyo" : "UTC"}
      messages={{ a: `A${step}` }}
    >
      {children}
    </intl.IntlProvider>
  ),
  {
    useLocale: intl.useLocale,
    useTimeZone: intl.useTimeZone,
    useMessages: intl.useMessages,
    useTranslations() {
      const t = intl.useTranslations();
      return [t("a"), t.rich("a"), t.markup("a"), t.has("a")];
    },
    useFormatter() {
      const format = intl.useFormatter();
      return [format.number(1.5), format.list(["a", "b"]), format.dateTime(0, { timeStyle: "medium" })];
    },
  },
);

export default () => null;
export const drive = () =>
  playAll([
    themed("styled-components", styled),
    themed("@emotion/react", emotion),
    themed("@callstack/react-theme-provider", createTheming({}), "createTheming.useTheme"),
    directed("@radix-ui", "useDirection", DirectionProvider, useDirection),
    directed("radix-ui", "Direction.useDirection", Direction.Provider, Direction.useDirection),
    muiTheme,
    muiMedia,
    nextThemes,
    nativeWindow,
    react,
    dragAndDrop,
    sensors,
    translated(undefined, (i18n) => i18n.changeLanguage("de")),
    translated("addResource", (i18n) => i18n.addResource("en", "translation", "title", "Noon")),
    translated("addResources", (i18n) => i18n.addResources("en", "translation", { title: "Noon" })),
    translated("addResourceBundle", (i18n) => i18n.addResourceBundle("en", "translation", { title: "Noon" })),
    translated("removeResourceBundle", (i18n) => i18n.removeResourceBundle("en", "translation")),
    reactIntl,
    nextIntl,
    // Its action never ends.
    formStatus,
  ]);
