// Compares the app's values without a trace: it runs no getter, and looks into no proxy that it can tell.
import { isProxy } from "./platform";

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

const MAX_OBJECTS = 5000;
const MAX_DEPTH = 60;
/** A smaller pair is compared again sooner than it is looked up. */
const VALUES_WORTH_REMEMBERING = 50;

type Fields = Record<string, unknown>;

/** It remembers large pairs, since many components may get the same one. So it must not outlive a commit. */
export class Comparer {
  private readonly known = new Map<object, { after: object; difference: Difference }>();
  private objectsLeft = 0;
  private valuesSeen = 0;

  constructor(private readonly maxObjects = MAX_OBJECTS) {}

  differenceOf(before: unknown, after: unknown): Difference {
    this.objectsLeft = this.maxObjects;
    try {
      return this.compare(before, after, 0);
    } catch {
      // In a browser, a proxy's trap may throw.
      return Difference.Unknown;
    }
  }

  private compare(a: unknown, b: unknown, depth: number): Difference {
    this.valuesSeen++;
    if (Object.is(a, b)) return Difference.None;
    if (typeof a === "function" && typeof b === "function") {
      return codeOf(a) === codeOf(b) ? Difference.Closure : Difference.Real;
    }
    if (!isObject(a) || !isObject(b)) return Difference.Real;
    const known = this.known.get(a);
    if (known?.after === b) return known.difference;
    if (--this.objectsLeft < 0 || depth > MAX_DEPTH || !isPlain(a) || !isPlain(b)) return Difference.Unknown;

    const seenBefore = this.valuesSeen;
    const difference = this.compareContent(a, b, depth + 1);
    if (this.valuesSeen - seenBefore > VALUES_WORTH_REMEMBERING) this.known.set(a, { after: b, difference });
    return difference;
  }

  private compareContent(a: Fields, b: Fields, depth: number): Difference {
    if (Array.isArray(a) !== Array.isArray(b)) return Difference.Real;
    if (Array.isArray(a) && Array.isArray(b)) return this.compareItems(a, b, depth);
    if (isElement(a)) {
      if (!isElement(b) || a.type !== b.type || a.key !== b.key) return Difference.Real;
      return Math.max(Difference.Identity, this.compare(a.props, b.props, depth));
    }
    const keys = Object.keys(a);
    this.valuesSeen += keys.length;
    if (keys.length !== Object.keys(b).length) return Difference.Real;
    let largest = Difference.Identity;
    for (const key of keys) {
      const one = Object.getOwnPropertyDescriptor(a, key);
      const other = Object.getOwnPropertyDescriptor(b, key);
      if (!one || !other) return Difference.Real;
      const part = one.get || other.get ? Difference.Unknown : this.compare(one.value, other.value, depth);
      if (part === Difference.Real) return part;
      largest = Math.max(largest, part);
    }
    return largest;
  }

  private compareItems(a: unknown[], b: unknown[], depth: number): Difference {
    if (a.length !== b.length) return Difference.Real;
    // An observable array has a getter for every item. Asking for each would take many times as long.
    if (hasGetter(a, 0) || hasGetter(b, 0)) return Difference.Unknown;
    let largest = Difference.Identity;
    for (let index = 0; index < a.length && largest !== Difference.Real; index++) {
      if (a[index] !== b[index]) largest = Math.max(largest, this.compare(a[index], b[index], depth));
    }
    this.valuesSeen += a.length;
    return largest;
  }
}

export const codeOf = (code: unknown): string => Function.prototype.toString.call(code);

/** Whether a value is an object of named fields, such as most contexts have. */
export const hasFields = (value: unknown): value is Fields =>
  isObject(value) && isPlain(value) && !Array.isArray(value) && !isElement(value);

export const hasGetter = (holder: object, key: PropertyKey): boolean =>
  Object.getOwnPropertyDescriptor(holder, key)?.get !== undefined;

export const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;

const isElement = (value: Fields): boolean =>
  Object.hasOwn(value, "$$typeof") && Object.hasOwn(value, "props");

/** Under Jest, objects come from more than one realm, so the prototype is known by having none itself. */
function isPlain(value: object): boolean {
  if (isProxy(value)) return false;
  try {
    const prototype: unknown = Object.getPrototypeOf(value);
    return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
  } catch {
    // A revoked proxy, such as a draft of Immer's.
    return false;
  }
}
