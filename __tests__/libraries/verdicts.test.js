// What the proof makes of the grants. grants-*.test.js hold the grants themselves to the real libraries.
const { createDiskProject } = require("../../dist/project/disk-project");
const { readOptions } = require("../../dist/transforms/plan/options");
const { runCommand } = require("../../dist/transforms/registry/run-command");
const { scratch } = require("../command/scratch");

const IMPORTS = `import { createContext, memo, useContext, useRef, useState } from "react";
import { QueryClient, queryOptions, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { createApi } from "@reduxjs/toolkit/query/react";
import { createSelector } from "@reduxjs/toolkit";
import { createTRPCReact } from "@trpc/react-query";
import { getRouteApi, useRouter } from "@tanstack/react-router";
import { addDays, format, isToday, parseISO, setDefaultOptions } from "date-fns";
import startOfDay from "date-fns/startOfDay";
import { groupBy, mergeWith, shuffle, sortBy } from "lodash";
import { inject, observer } from "mobx-react";
import { useDrop } from "react-dnd";
import { useWatch } from "react-hook-form";
import { useTranslation } from "react-i18next";
import { useSelector } from "react-redux";
import { useSearchParams } from "react-router";
import { useFormatter, useTranslations } from "next-intl";
import chroma from "chroma-js";
import dayjs from "dayjs";
import { nanoid } from "nanoid";
import utc from "dayjs/plugin/utc";
import i18next from "i18next";
import useSWR, { useSWRConfig } from "swr";
import tinycolor from "tinycolor2";`;

/** "converts", or the code and message of the blocker, for a memoized child whose render evaluates `shown`. */
function verdictOn(shown, { beside = "", files = {}, widerGrants = false } = {}) {
  const text = `${IMPORTS}\n${beside}
    export const Row = memo(({ style, id }) => <b style={style}>{${shown}}</b>);
    export const List = () => <Row id="1" style={{ top: 0 }} />;`;
  const folder = scratch({ "package.json": "{}", "list.jsx": text, ...files });
  const options = { ...readOptions({ types: "off" }), widerGrants };
  const source = { path: folder.at("list.jsx"), text };
  const { changes, skipped } = runCommand("wrap-props", source, options, createDiskProject(options));
  const [blocker] = skipped.flatMap(({ blockers = [] }) => blockers);
  return blocker ? `${blocker.code}: ${blocker.message}` : changes.length > 0 && "converts";
}

const QUERY = 'useQuery({ queryKey: ["me", id], queryFn: () => fetch(id) }).data';
const TITLE = 'useTranslation().t("title")';
const DATE = 'format(parseISO(id), "P")';
const CLOCK = "const now = () => Date.now();";

describe("the arguments of a hook", () => {
  test.each([
    [QUERY, "", "converts"],
    ["useQuery({ queryKey: [id], select: now }).data", CLOCK, "clock-or-chance"],
    ["useQuery({ ...options }).data", `${CLOCK} const options = { enabled: now };`, "clock-or-chance"],
    ["useQuery(options).data", `${CLOCK} const options = queryOptions({ queryFn: now });`, "converts"],
    ["useQuery(options).data", `${CLOCK} const options = queryOptions({ select: now });`, "clock-or-chance"],
    ["useQuery([id], now).data", CLOCK, "converts"],
    ["useQuery([id], options).data", `${CLOCK} const options = { select: now };`, "clock-or-chance"],
    [
      "useQuery({ queryKey: [key] }).data",
      "const key = { n: 1 }; export const next = () => key.n++;",
      "changed-in",
    ],
    ["useMutation({ mutationFn: now, onSuccess: now }).status", CLOCK, "converts"],
    ["useSWR(id, now).data", CLOCK, "converts"],
    ["useSWR(now).data", CLOCK, "clock-or-chance"],
    ["useSelector(now)", CLOCK, "clock-or-chance"],
    ["useSelector(select)", "const select = createSelector([(state) => state.a], (a) => a + 1);", "converts"],
    ["useSelector(select)", `${CLOCK} const select = createSelector([(state) => state.a], now);`, "clock-or"],
  ])("%s beside `%s`", (shown, beside, expected) => {
    expect(verdictOn(shown, { beside })).toContain(expected);
  });
});

describe("what no command may take for granted", () => {
  test.each([
    ["useSWRConfig().cache.size", "", "package-"],
    ["useQueryClient().getQueryData([id])", "", "package-"],
    ["useRouter().state.location.href", "", "package-"],
    ["useFormatter().relativeTime(id)", "", "package-call"],
    ["chroma.random().hex()", "", "package-call"],
    ["tinycolor.random().toHexString()", "", "package-call"],
    ["shuffle([1, 2]).join()", "", "package-"],
    ["isToday(id) ? 1 : 0", "", "package-call"],
    ["format(new Date(), id)", "", "clock-or-chance"],
    [
      "format(day, id)",
      'const day = parseISO("2020"); export const next = () => day.setDate(2);',
      "changed-in",
    ],
    ["dayjs().format()", "", "clock-or-chance"],
    ["dayjs(undefined).format()", "", "clock-or-chance"],
    ['dayjs(id, "HH:mm").format()', "", "clock-or-chance"],
    ["dayjs(id).isBefore() ? 1 : 0", "", "clock-or-chance"],
    ["dayjs(id).fromNow()", "", "package-call"],
    ["utc(id)", "", "package-call"],
    ["nanoid()", "", "package-call"],
    ["sortBy([1, 2], now).join()", CLOCK, "clock-or-chance"],
    ["useDrop(() => ({ collect: now }))[0].isOver", CLOCK, "clock-or-chance"],
    ["cart.n", "const cart = { n: 1 }; export const add = (more) => mergeWith(cart, more);", "changed-in"],
    ["<Count />", 'const Count = inject("store")(({ store }) => store.count);', "needs-render"],
    ["<Count />", 'const Count = memo(inject("store")(({ store }) => store.count));', "needs-render"],
  ])("%s beside `%s`", (shown, beside, expected) => {
    const verdicts = [false, true].map((widerGrants) => verdictOn(shown, { beside, widerGrants }));
    expect(verdicts).toEqual([expect.stringContaining(": "), expect.stringContaining(expected)]);
  });

  test("an observer may be injected", () => {
    const beside = 'const Count = inject("store")(observer(({ store }) => store.count));';
    expect(verdictOn("<Count />", { beside })).toBe("converts");
  });
});

describe("only the wider grants cover", () => {
  test.each([
    [DATE, ""],
    ["parseISO(id).getTime()", ""],
    ["addDays(startOfDay(id), 1).setHours(9)", ""],
    ['dayjs(id).add(1, "day").startOf("day").format("D")', ""],
    ["sortBy(ROWS, (row) => row.name).map((row) => row.name)", 'const ROWS = [{ name: "a" }];'],
    ['groupBy(ROWS, "name")[id].length', 'const ROWS = [{ name: "a" }];'],
    ["useQueryClient() && id", ""],
    ["useTerm()", 'function useTerm() { const [search] = useSearchParams(); return search.get("q"); }'],
    ["route.useSearch().page", 'const route = getRouteApi("/");'],
    ['useTranslations("Row")("title")', ""],
    ["useTitle()", 'function useTitle() { const [t] = useTranslation(); return t("title"); }'],
    ["useWatch({ name: id })", ""],
    ["useGetPostQuery(id).data", "const { useGetPostQuery } = createApi({}).injectEndpoints({});"],
    ["trpc.post.byId.useQuery({ id }).data", "const trpc = createTRPCReact();"],
    ["useSWR(id, () => fetch(id)).data", ""],
    [
      "useDrop(() => ({ drop: now, collect: (monitor) => ({ isOver: monitor.isOver() }) }), [id])[0].isOver",
      CLOCK,
    ],
  ])("%s", (shown, beside) => {
    expect(verdictOn(shown, { beside, widerGrants: true })).toBe("converts");
    expect(verdictOn(shown, { beside })).toMatch(/^[a-z-]+: /);
  });
});

describe("a grant lapses", () => {
  const besideModule = (shown, code, name = "other.jsx") =>
    verdictOn(shown, { widerGrants: true, files: { [name]: `${IMPORTS}\n${code}` } });

  test.each([
    [QUERY, "export const leave = (anything) => anything.removeQueries();", "anything.removeQueries()"],
    [QUERY, "const a = new QueryClient(); export const leave = () => a.clear();", "a.clear()"],
    [QUERY, "export function A() { const a = useQueryClient(); return <i onClick={a.clear} />; }", "a.clear"],
    [QUERY, "export function A() { const [a] = useState(() => new QueryClient()); a.clear(); }", "a.clear()"],
    [
      QUERY,
      "export function A() { const a = useRef(new QueryClient()); a.current.clear(); }",
      "a.current.clear()",
    ],
    [
      QUERY,
      "const drop = (a) => a.clear(); export const useLeave = () => drop(useQueryClient());",
      "a.clear()",
    ],
    [QUERY, "export const A = () => useQueryClient().getQueryCache().clear();", "getQueryCache().clear()"],
    [QUERY, "export const leave = ({ context }) => context.queryClient.clear();", "queryClient.clear()"],
    [
      "useSWR(id).data",
      "export function A() { const { cache: a } = useSWRConfig(); a.delete(1); }",
      "a.delete(1)",
    ],
    [TITLE, "export const add = (words) => i18next.addResources(words);", "i18next.addResources(words)"],
    [DATE, "export const pick = (locale) => setDefaultOptions({ locale });", "setDefaultOptions({ locale })"],
    ["dayjs(id).format()", "export const pick = (name) => dayjs.locale(name);", "dayjs.locale(name)"],
    ["tinycolor(id).toHex()", "export const dim = (color) => color.darken();", "color.darken()"],
    ["chroma(id).hex()", "export const fade = (color) => color.alpha(0, true);", "color.alpha(0, true)"],
  ])("%s with `%s`", (shown, code, call) => {
    expect(besideModule(shown, code)).toMatch(/^grant-lapsed: .* of other\.jsx/);
    expect(besideModule(shown, code)).toContain(call);
  });

  test.each([
    [QUERY, "const cache = new Map(); export const leave = () => { cache.clear(); localStorage.clear(); };"],
    [QUERY, "export const reset = (editor, node) => { editor.clear(); node.classList.remove(1); };"],
    [QUERY, "const client = new QueryClient(); afterEach(() => client.clear());"],
    [QUERY, "export const leave = (client) => {\n// inline-memo-trust\nclient.clear(); };"],
    [
      TITLE,
      "export function add(words) { i18next.addResources(words); i18next.changeLanguage(words.name); }",
    ],
    [
      TITLE,
      'i18next.init({ react: { bindI18nStore: "added" } }); export const add = () => i18next.addResources();',
    ],
    ["dayjs(id).format()", "export const show = (at) => dayjs(at).locale(dayjs.locale()).format();"],
    [
      "tinycolor(id).darken().toHex()",
      "export const dim = (text) => tinycolor(text).spin(1).darken().toHex();",
    ],
  ])("but not %s with `%s`", (shown, code) => {
    expect(besideModule(shown, code)).toBe("converts");
  });

  test("not for a call in a test", () => {
    expect(besideModule(QUERY, "export const leave = (client) => client.clear();", "a.test.js")).toBe(
      "converts",
    );
  });

  test.each([
    ['import "./locale";', "converts"],
    ['const pick = () => import("./locale");', "grant-lapsed"],
    ["const pick = (name) => import(`./${name}.js`);", "grant-lapsed"],
  ])("for a call at the top of a module, by how that is loaded: %s", (load, expected) => {
    const files = {
      "locale.js": 'import dayjs from "dayjs"; dayjs.locale("de");',
      "main.jsx": `${load} render(<A />);`,
    };
    expect(verdictOn("dayjs(id).format()", { files, widerGrants: true })).toContain(expected);
  });
});

describe("a module that cannot be read is named", () => {
  const BROKEN = "\nconst = ;";
  const SHARED = "export const cart = { n: 1 }; export const Theme = createContext({ n: 1 });";

  test.each([
    ["it is rendered", "<Clock />", 'import { Clock } from "./broken";', "export const Clock = () => null;"],
    ["it gets an object", "cart.n", SHARED, 'import { cart } from "./list";'],
    ["it gets a context", "useContext(Theme).n", SHARED, 'import { Theme } from "./list";'],
    ["it may empty the cache", QUERY, "", "client.removeQueries();"],
    [
      "it may write to the store",
      "useSelector((state) => state.a).tags.length",
      "",
      'import "./list"; a.tags.push(1);',
    ],
  ])("when %s", (_, shown, beside, code) => {
    const verdict = verdictOn(shown, { beside, files: { "broken.js": code + BROKEN } });
    expect(verdict).toMatch(/^unreadable-file: .*broken\.js/);
  });

  test("when an index hands its exports on", () => {
    const files = {
      "index.js": 'export * from "./broken";',
      "broken.js": `export const Clock = 1;${BROKEN}`,
    };
    const beside = 'import { Clock } from "./index";';
    expect(verdictOn("<Clock />", { beside, files })).toMatch(/^unreadable-file: .*broken\.js/);
  });

  test("when it is too large", () => {
    const files = { "large.js": `import { cart } from "./list";${" ".repeat(1_100_000)}` };
    expect(verdictOn("cart.n", { beside: SHARED, files })).toMatch(/^unreadable-file: .*large\.js/);
  });

  test("but not when it has nothing to do with the site", () => {
    const files = { "broken.js": `import { Theme } from "./list";${BROKEN}` };
    expect(verdictOn("cart.n", { beside: SHARED, files })).toBe("converts");
  });
});
