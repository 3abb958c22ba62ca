// What the functions of the language and of React read, write and return. A test holds each row to the real
// function. What is known about other packages is in libraries/table.ts.
import type { NodePath } from "@babel/traverse";
import { cached } from "../../syntax/cache";
import { ITEM_PARAMETERS } from "../../syntax/iterators";
import { inlineFormOf, isCall, isMember, propertyNameOf } from "../../syntax/nodes";
import { childOf, childrenOf, withoutCasts } from "../../syntax/tree";
import { asAccess, pathName } from "../deps/reads";
import { exportPathOf } from "../libraries/lookup";
import { originOf } from "../modules/imports";
import { ANY, RESULT } from "./paths";

/** The result holds at `to` what an operand holds at `from`. */
export interface Alias {
  to: string[];
  /** The subject is the receiver of a method, and otherwise the first argument. A callback and the others follow. */
  of: "subject" | "callback" | "others";
  from: string[];
}

export interface Signature {
  /** How much of an object's content its result shows. "outside" is the clock or chance. */
  reads: "nothing" | "items" | "everything" | "outside";
  returns: "primitive" | "new" | "alias" | "memoized" | "state" | "context" | "ref";
  aliases?: Alias[];
  /**
   * A call reads all that its operands hold, and calls each function among them, unless it only keeps or compares
   * them, or only converts what is nearly always a string or a number. Of a subject it reads no more than `reads` says.
   */
  only?: "keeps" | "converts";
  /** It changes its subject. */
  writes?: true;
  /** It calls its callback at once, with items of the subject in these parameters. */
  passesItemsAs?: number[];
  /** It does little work, so deps may repeat it. Adding this makes new sites convert. */
  isCheap?: true;
  /** Strings have the method too, and give a string. */
  isAlsoOnText?: true;
  /** Many stores and models have a method of this name, so the name alone shows nothing. */
  isCommonName?: true;
}

const SUBJECT: Alias = { to: [], of: "subject", from: [] };
const OTHERS: Alias = { to: [], of: "others", from: [] };
const ITEM: Alias = { to: [], of: "subject", from: [ANY] };
const ITEMS: Alias = { to: [ANY], of: "subject", from: [ANY] };
const NESTED_ITEMS: Alias = { to: [ANY], of: "subject", from: [ANY, ANY] };
const OTHERS_AS_ITEMS: Alias = { to: [ANY], of: "others", from: [] };
const ITEMS_OF_OTHERS: Alias = { to: [ANY], of: "others", from: [ANY] };
const RESULTS: Alias = { to: [ANY], of: "callback", from: [RESULT] };
const AS_PAIRS: Alias = { to: [ANY, "1"], of: "subject", from: [ANY] };
const FROM_PAIRS: Alias = { to: [ANY], of: "subject", from: [ANY, "1"] };

const CONVERTS: Signature = { reads: "nothing", returns: "primitive", only: "converts" };
const TESTS: Signature = { ...CONVERTS, only: "keeps" };
const SUMS_UP: Signature = { reads: "items", returns: "primitive" };
const COPIES: Signature = { reads: "items", returns: "new", aliases: [ITEMS], only: "keeps" };
const CHANGES: Signature = { reads: "items", returns: "primitive", writes: true, only: "keeps" };
const CHANGES_AND_RETURNS: Signature = { ...CHANGES, returns: "alias", aliases: [SUBJECT] };
const BUILDS: Signature = { reads: "nothing", returns: "new" };
const PICKS: Signature = { reads: "items", returns: "alias", aliases: [ITEM], only: "keeps" };
const KEEPS = { reads: "nothing", only: "keeps" } as const;

const MATH = Object.getOwnPropertyNames(Math).filter((name) => /^(?!random)[a-z]/.test(name));
const DATE_PARTS = "FullYear Month Date Hours Minutes Seconds Milliseconds".split(" ");
const each = (names: string[], ...prefixes: string[]): string =>
  prefixes.flatMap((prefix) => names.map((name) => prefix + name)).join(" ");
const DATE_GETTERS = `.getTime .getDay ${each(DATE_PARTS, ".get", ".getUTC")}`;

/** `.join` is a method of any object, and `react:useRef` an export of a package. */
const ROWS: [names: string, signature: Signature][] = [
  [
    `${each(MATH, "Math.")} Number Number.parseFloat Number.parseInt parseInt parseFloat isNaN isFinite encodeURI
    encodeURIComponent .toFixed .toUpperCase .toLowerCase .trim .startsWith .endsWith .padStart .padEnd .charAt
    .substring`,
    { ...CONVERTS, isCheap: true },
  ],
  ["String", { reads: "nothing", returns: "primitive", isCheap: true }],
  [
    "Number.isFinite Number.isInteger Number.isNaN Number.isSafeInteger Boolean Array.isArray Object.is",
    { ...TESTS, isCheap: true },
  ],
  [
    `decodeURI decodeURIComponent String.fromCharCode String.fromCodePoint Date.parse Date.UTC .trimStart .trimEnd
    .toLocaleUpperCase .toLocaleLowerCase .toPrecision .charCodeAt .codePointAt .localeCompare .repeat .substr`,
    CONVERTS,
  ],
  [
    `console.log console.info console.warn console.error console.debug react:isValidElement react:useId
    react:useDebugValue`,
    TESTS,
  ],
  [".toString .join", { ...SUMS_UP, only: "converts", isCheap: true }],
  [".includes .indexOf", { ...SUMS_UP, only: "keeps", isCheap: true }],
  [".lastIndexOf .hasOwnProperty Object.hasOwn", { ...SUMS_UP, only: "keeps" }],
  ["JSON.stringify", { reads: "everything", returns: "primitive", isCheap: true }],
  [
    `.replace .replaceAll .toISOString .toDateString .toLocaleString
    .toLocaleDateString .toLocaleTimeString react:Children.count`,
    SUMS_UP,
  ],
  [".has", { ...SUMS_UP, only: "keeps", isCommonName: true }],
  [".test", { ...SUMS_UP, only: "converts", isCommonName: true }],
  [`.format ${DATE_GETTERS}`, { ...SUMS_UP, isCommonName: true }],
  ["Date Date.now Math.random performance.now crypto.randomUUID", { reads: "outside", returns: "primitive" }],

  ["Object.keys", { reads: "items", returns: "new", isCheap: true }],
  ["Object.values", { ...COPIES, isCheap: true }],
  ["Object.entries", { ...COPIES, aliases: [AS_PAIRS], isCheap: true }],
  ["Object.fromEntries new:Map", { ...COPIES, aliases: [FROM_PAIRS] }],
  [".slice", { ...COPIES, isCheap: true, isAlsoOnText: true }],
  [
    ".concat",
    { ...COPIES, aliases: [ITEMS, ITEMS_OF_OTHERS, OTHERS_AS_ITEMS], isCheap: true, isAlsoOnText: true },
  ],
  [".toReversed new:Set react:Children.toArray", COPIES],
  [".toSpliced .with", { ...COPIES, aliases: [ITEMS, OTHERS_AS_ITEMS] }],
  [".flat", { ...COPIES, aliases: [ITEMS, NESTED_ITEMS] }],
  [".keys .values", { ...COPIES, isCommonName: true }],
  [".entries", { ...COPIES, aliases: [AS_PAIRS], isCommonName: true }],
  ["Array.of", { ...BUILDS, ...KEEPS, aliases: [{ ...SUBJECT, to: [ANY] }, OTHERS_AS_ITEMS] }],
  [".at", PICKS],
  [".get", { ...PICKS, isCommonName: true }],
  [".bind", { ...BUILDS, ...KEEPS, aliases: [SUBJECT] }],
  ["Object.freeze react:useDeferredValue", { ...KEEPS, returns: "alias", aliases: [SUBJECT] }],
  [
    `new:Date new:URL new:URLSearchParams
    ${each(["NumberFormat", "DateTimeFormat", "RelativeTimeFormat", "ListFormat"], "new:Intl.")}`,
    BUILDS,
  ],
  [".split .match new:RegExp new:Error new:TypeError", { ...BUILDS, only: "converts" }],
  ["JSON.parse", BUILDS],
  ["Array new:Array react:createContext react-dom:createPortal", { ...BUILDS, ...KEEPS }],
  ["structuredClone", { reads: "everything", returns: "new" }],

  [".forEach .some .every .findIndex .findLastIndex react:Children.forEach", SUMS_UP],
  [".filter .toSorted", COPIES],
  [".map react:Children.map", { ...COPIES, aliases: [RESULTS] }],
  [".flatMap", { ...COPIES, aliases: [RESULTS, { ...RESULTS, from: [RESULT, ANY] }] }],
  ["Array.from", { ...COPIES, aliases: [ITEMS, RESULTS] }],
  [".find .findLast", PICKS],
  [".reduce .reduceRight", { ...PICKS, aliases: [{ ...RESULTS, to: [] }, OTHERS] }],

  [`.push .unshift .delete .clear .setTime ${each(DATE_PARTS, ".set", ".setUTC")}`, CHANGES],
  [
    ".sort .reverse .fill .copyWithin .add .set Object.defineProperty Object.defineProperties Object.setPrototypeOf",
    CHANGES_AND_RETURNS,
  ],
  [".pop .shift", { ...CHANGES, returns: "alias", aliases: [ITEM] }],
  [".splice .next", { ...COPIES, writes: true }],
  ["Object.assign", { ...CHANGES_AND_RETURNS, aliases: [SUBJECT, OTHERS] }],

  ["react:useMemo", { ...KEEPS, returns: "memoized", aliases: [{ ...SUBJECT, from: [RESULT] }] }],
  ["react:useCallback", { ...KEEPS, returns: "memoized", aliases: [SUBJECT] }],
  [
    `react:useState react:useReducer react:useTransition react:useOptimistic react:useActionState
    react:useSyncExternalStore`,
    { ...KEEPS, returns: "state" },
  ],
  ["react:useContext react:use", { ...KEEPS, returns: "context" }],
  ["react:useRef react:createRef", { ...KEEPS, returns: "ref" }],

  ["react-native:Platform.select", { ...KEEPS, returns: "alias", aliases: [ITEM], isCheap: true }],
  [
    "react-native:StyleSheet.flatten react-native:StyleSheet.compose",
    { ...COPIES, aliases: [ITEMS, NESTED_ITEMS, OTHERS_AS_ITEMS], isCheap: true },
  ],
];

export const SIGNATURES: ReadonlyMap<string, Signature> = new Map(
  ROWS.flatMap(([names, signature]) =>
    names.split(/\s+/).map((name) => [name, withCallback(name, signature)] as const),
  ),
);

function withCallback(name: string, signature: Signature): Signature {
  const passesItemsAs = ITEM_PARAMETERS.get(name.slice(name.lastIndexOf(".") + 1));
  return passesItemsAs ? { ...signature, passesItemsAs } : signature;
}

/** A call or a `new`, matched with its row. */
export interface KnownCall extends Signature {
  name: string;
  subject: NodePath | undefined;
  callback: NodePath | undefined;
  others: NodePath[];
  /** `memo.key.handler(fn)`, which keeps one identity and calls the `fn` of the last render that was committed. */
  isHandler?: true;
}

export const signatureOf = cached((call: NodePath): KnownCall | undefined => {
  if (!isCall(call.node) && !call.isNewExpression()) return undefined;
  const callee = withoutCasts(childOf(call, "callee"));
  const given = childrenOf(call, "arguments");
  const known = (name: string, [subject, ...others]: NodePath[]): KnownCall | undefined => {
    const signature = SIGNATURES.get(name);
    const callback = signature?.passesItemsAs && others.shift();
    return signature && { ...signature, name, subject, callback, others };
  };
  const form = inlineFormOf(call.node);
  if (form === "lazy") return known("react:useMemo", given.slice(0, 2));
  if (form === "value") return known("react:useCallback", given);
  if (form === "handler") {
    return { ...(known("react:useCallback", given.slice(0, 1)) as KnownCall), isHandler: true };
  }
  const name = functionNameOf(callee);
  if (call.isNewExpression()) {
    const made = known(`new:${name}`, given);
    return made && name === "Date" && given.length === 0 ? { ...made, reads: "outside" } : made;
  }
  return (
    known(name, given) ??
    (isMember(callee.node) && !isNamespace(childOf(callee, "object"))
      ? known(`.${propertyNameOf(callee.node)}`, [childOf(callee, "object"), ...given])
      : undefined)
  );
});

function functionNameOf(callee: NodePath): string {
  const origin = originOf(callee);
  if (origin) return `${origin.source}:${exportPathOf(origin)}`;
  const access = asAccess(callee);
  return access && !access.binding ? pathName(access.name, access.properties) : "";
}

/** `Reflect.set(…)` and `api.delete(…)` after `import * as api` are no methods. */
function isNamespace(object: NodePath): boolean {
  if (!object.isIdentifier()) return false;
  const { name } = object.node;
  return object.scope.getBinding(name)?.path.isImportNamespaceSpecifier() ?? /^[A-Z][a-z]+$/.test(name);
}

export const operandsOf = (call: KnownCall, { of }: Alias): NodePath[] => [call[of] ?? []].flat();

/** The signature of a call that deps may repeat. */
export function cheapCallAt(call: NodePath): KnownCall | undefined {
  const known = signatureOf(call);
  return known?.isCheap ? known : undefined;
}

/** `getFullYear` and the like. */
export const isDateGetter = ({ name }: KnownCall): boolean => DATE_GETTERS.split(" ").includes(name);

export const isEffectHook = (name: string | undefined): boolean =>
  /^use(?:Layout|Insertion)?Effect$/.test(name ?? "");

const CONSTANT_GLOBALS =
  /^(?:undefined|NaN|Infinity|Math|Number|String|Boolean|Array|Object|JSON|Symbol|(?:Weak)?(?:Map|Set)|RegExp|Intl|URL(?:SearchParams)?|React|parseInt|parseFloat|isNaN|isFinite|(?:en|de)codeURI(?:Component)?|__[A-Z_]+__)$/;

const CONSTANT_OF_PROCESS = /^(?:env|platform|arch|browser|versions?)$/;

/** Without `properties`, whether the global has any constant part. */
export const isConstantGlobal = (name: string, properties?: string[]): boolean =>
  name === "process"
    ? !properties || CONSTANT_OF_PROCESS.test(properties[0] ?? "")
    : CONSTANT_GLOBALS.test(name);

const CONSTANT_FOR_A_PAGE =
  /^(?:window\.)?(?:document\.(?:body|documentElement)$|navigator\.(?:platform|userAgent)\b|location\.(?:origin|host|hostname|protocol)\b)/;

/** Whether a path such as `process.env.MODE` or `navigator.platform` keeps its value while an app runs. */
export const isConstantGlobalPath = (name: string, properties: string[]): boolean =>
  isConstantGlobal(name, properties) || CONSTANT_FOR_A_PAGE.test(pathName(name, properties));
