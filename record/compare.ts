/** How far apart two values are. The larger of two differences is that of the whole. */
export enum Difference {
  None,
  /** Other objects with the same content. */
  Identity,
  /** Functions with the same code, which may have closed over other values. */
  Closure,
  /** Too large to compare, or not plain data. */
  Unknown,
  Real,
}

const MAX_STEPS = 5000;
const MAX_DEPTH = 60;

type Fields = Record<string, unknown>;

export function differenceOf(before: unknown, after: unknown, maxSteps = MAX_STEPS): Difference {
  let steps = 0;

  function compare(a: unknown, b: unknown, depth: number): Difference {
    if (Object.is(a, b)) return Difference.None;
    if (typeof a === "function" && typeof b === "function") {
      return codeOf(a) === codeOf(b) ? Difference.Closure : Difference.Real;
    }
    if (!isObject(a) || !isObject(b)) return Difference.Real;
    if (++steps > maxSteps || depth > MAX_DEPTH) return Difference.Unknown;
    if (!isPlain(a) || !isPlain(b)) return Difference.Unknown;

    const keys = Object.keys(a);
    if (isElement(a)) {
      if (a.type !== b.type || a.key !== b.key) return Difference.Real;
      return Math.max(Difference.Identity, compare(a.props, b.props, depth + 1));
    }
    if (keys.length !== Object.keys(b).length) return Difference.Real;
    let largest = Difference.Identity;
    for (const key of keys) {
      // A getter is never run: it may subscribe, or throw.
      const one = Object.getOwnPropertyDescriptor(a, key);
      const other = Object.getOwnPropertyDescriptor(b, key);
      if (!one || !other) return Difference.Real;
      const part = one.get || other.get ? Difference.Unknown : compare(one.value, other.value, depth + 1);
      if (part === Difference.Real) return part;
      largest = Math.max(largest, part);
    }
    return largest;
  }

  try {
    return compare(before, after, 0);
  } catch {
    // A revoked proxy, such as a draft of Immer's.
    return Difference.Unknown;
  }
}

export const codeOf = (code: unknown): string => Function.prototype.toString.call(code);

const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;

const isElement = (value: Fields): boolean =>
  Object.hasOwn(value, "$$typeof") && Object.hasOwn(value, "props");

/** Under Jest, objects come from more than one realm, so the prototype is known by having none itself. */
function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
}
