// What the functions of the language and of React read, write and return. A test holds each row to the real
// function. What is known about other packages is in libraries/table.ts.
import type { NodePath } from "@babel/traverse";
import { cached } from "../../syntax/cache";
import { isCall, isMember, looksLikeInlineCall, propertyNameOf } from "../../syntax/nodes";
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
  /** How far it looks into its operands. "outside" is the clock or chance. */
  reads: "nothing" | "items" | "everything" | "outside";
  returns: "primitive" | "new" | "alias" | "memoized" | "state" | "context" | "ref";
  aliases?: Alias[];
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

const CONVERTS: Signature = { reads: "nothing", returns: "primitive" };
const SUMS_UP: Signature = { reads: "items", returns: "primitive" };
const COPIES: Signature = { reads: "items", returns: "new", aliases: [ITEMS] };
const CHANGES: Signature = { reads: "items", returns: "primitive", writes: true };
const CHANGES_AND_RETURNS: Signature = { ...CHANGES, returns: "alias", aliases: [SUBJECT] };
const BUILDS: Signature = { reads: "nothing", returns: "new" };

const MATH = Object.getOwnPropertyNames(Math).filter((name) => /^(?!random)[a-z]/.test(name));
const DATE_PARTS = "FullYear Month Date Hours Minutes Seconds Milliseconds".split(" ");
const each = (names: string[], ...prefixes: string[]): string =>
  prefixes.flatMap((prefix) => names.map((name) => prefix + name)).join(" ");

/** `.join` is a method of any object, and `react:useRef` an export of a package. */
const ROWS: [names: string, signature: Signature][] = [
  [
    `${each(MATH, "Math.")} Number Number.isFinite Number.isInteger Number.isNaN Number.isSafeInteger
    Number.parseFloat Number.parseInt String Boolean parseInt parseFloat isNaN isFinite encodeURI
    encodeURIComponent Array.isArray Object.is .toFixed .toUpperCase .toLowerCase .trim .startsWith .endsWith
    .padStart .padEnd .charAt .substring`,
    { ...CONVERTS, isCheap: true },
  ],
  [
    `decodeURI decodeURIComponent String.fromCharCode String.fromCodePoint Date.parse Date.UTC .trimStart .trimEnd
    .toLocaleUpperCase .toLocaleLowerCase .toPrecision .charCodeAt .codePointAt .localeCompare .repeat .substr
    console.log console.info console.warn console.error console.debug react:isValidElement react:useId
    react:useDebugValue`,
    CONVERTS,
  ],
  [".toString .includes .indexOf .join", { ...SUMS_UP, isCheap: true }],
  ["JSON.stringify", { reads: "everything", returns: "primitive", isCheap: true }],
  [
    `.lastIndexOf .hasOwnProperty Object.hasOwn .replace .replaceAll .toISOString .toDateString .toLocaleString
    .toLocaleDateString .toLocaleTimeString react:Children.count`,
    SUMS_UP,
  ],
  [
    `.has .test .format .getTime .getDay ${each(DATE_PARTS, ".get", ".getUTC")}`,
    { ...SUMS_UP, isCommonName: true },
  ],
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
  ["Array.of", { ...BUILDS, aliases: [{ ...SUBJECT, to: [ANY] }, OTHERS_AS_ITEMS] }],
  [".at", { reads: "items", returns: "alias", aliases: [ITEM] }],
  [".get", { reads: "items", returns: "alias", aliases: [ITEM], isCommonName: true }],
  [".bind", { ...BUILDS, aliases: [SUBJECT] }],
  ["Object.freeze react:useDeferredValue", { reads: "nothing", returns: "alias", aliases: [SUBJECT] }],
  [
    `.split .match Array new:Array new:Date new:RegExp new:Error new:TypeError new:URL new:URLSearchParams JSON.parse
    ${each(["NumberFormat", "DateTimeFormat", "RelativeTimeFormat", "ListFormat"], "new:Intl.")}
    react:createContext react-dom:createPortal`,
    BUILDS,
  ],
  ["structuredClone", { reads: "everything", returns: "new" }],

  [
    ".forEach .some .every .findIndex .findLastIndex react:Children.forEach",
    { ...SUMS_UP, passesItemsAs: [0] },
  ],
  [".filter", { ...COPIES, passesItemsAs: [0] }],
  [".toSorted", { ...COPIES, passesItemsAs: [0, 1] }],
  [".map react:Children.map", { ...COPIES, aliases: [RESULTS], passesItemsAs: [0] }],
  [".flatMap", { ...COPIES, aliases: [RESULTS, { ...RESULTS, from: [RESULT, ANY] }], passesItemsAs: [0] }],
  ["Array.from", { ...COPIES, aliases: [ITEMS, RESULTS], passesItemsAs: [0] }],
  [".find .findLast", { reads: "items", returns: "alias", aliases: [ITEM], passesItemsAs: [0] }],
  [
    ".reduce .reduceRight",
    { reads: "items", returns: "alias", aliases: [{ ...RESULTS, to: [] }, OTHERS], passesItemsAs: [1] },
  ],

  [`.push .unshift .delete .clear .setTime ${each(DATE_PARTS, ".set", ".setUTC")}`, CHANGES],
  [
    ".reverse .fill .copyWithin .add .set Object.defineProperty Object.defineProperties Object.setPrototypeOf",
    CHANGES_AND_RETURNS,
  ],
  [".sort", { ...CHANGES_AND_RETURNS, passesItemsAs: [0, 1] }],
  [".pop .shift", { ...CHANGES, returns: "alias", aliases: [ITEM] }],
  [".splice .next", { ...COPIES, writes: true }],
  ["Object.assign", { ...CHANGES_AND_RETURNS, aliases: [SUBJECT, OTHERS] }],

  ["react:useMemo", { reads: "nothing", returns: "memoized", aliases: [{ ...SUBJECT, from: [RESULT] }] }],
  ["react:useCallback", { reads: "nothing", returns: "memoized", aliases: [SUBJECT] }],
  [
    `react:useState react:useReducer react:useTransition react:useOptimistic react:useActionState
    react:useSyncExternalStore`,
    { reads: "nothing", returns: "state" },
  ],
  ["react:useContext react:use", { reads: "nothing", returns: "context" }],
  ["react:useRef react:createRef", { reads: "nothing", returns: "ref" }],

  ["react-native:Platform.select", { reads: "nothing", returns: "alias", aliases: [ITEM], isCheap: true }],
  [
    "react-native:StyleSheet.flatten react-native:StyleSheet.compose",
    { ...COPIES, aliases: [ITEMS, NESTED_ITEMS, OTHERS_AS_ITEMS], isCheap: true },
  ],
];

export const SIGNATURES: ReadonlyMap<string, Signature> = new Map(
  ROWS.flatMap(([names, signature]) => names.split(/\s+/).map((name) => [name, signature] as const)),
);

/** A call or a `new`, matched with its row. */
export interface KnownCall extends Signature {
  name: string;
  subject: NodePath | undefined;
  callback: NodePath | undefined;
  others: NodePath[];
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
  const name = looksLikeInlineCall(call.node) ? "react:useCallback" : functionNameOf(callee);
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

export const isEffectHook = (name: string | undefined): boolean =>
  /^use(?:Layout|Insertion)?Effect$/.test(name ?? "");

const CONSTANT_GLOBALS =
  /^(?:undefined|NaN|Infinity|Math|Number|String|Boolean|Array|Object|JSON|Symbol|(?:Weak)?(?:Map|Set)|RegExp|Intl|URL(?:SearchParams)?|React|parseInt|parseFloat|isNaN|isFinite|(?:en|de)codeURI(?:Component)?|process|__[A-Z_]+__)$/;

export const isConstantGlobal = (name: string): boolean => CONSTANT_GLOBALS.test(name);

const CONSTANT_FOR_A_PAGE =
  /^(?:window\.)?(?:document\.(?:body|documentElement)$|navigator\.(?:platform|userAgent)\b|location\.(?:origin|host|hostname|protocol)\b)/;

/** Whether a path such as `process.env.MODE` or `navigator.platform` keeps its value while an app runs. */
export const isConstantGlobalPath = (name: string, properties: string[]): boolean =>
  isConstantGlobal(name) || CONSTANT_FOR_A_PAGE.test(pathName(name, properties));
