// The instruments that fixtures import as "probe". __tests__/support/harness/probe.js implements them.
import type { CSSProperties, MouseEvent, NamedExoticComponent, ReactNode } from "react";

export interface ChildProps {
  /** Renders are counted per name. */
  name?: string;
  label?: string;
  style?: CSSProperties;
  value?: unknown;
  children?: ReactNode;
  onClick?: (event: MouseEvent<HTMLButtonElement>) => void;
  onPick?: (value: string) => void;
}

/** Records the values as they are at this moment. */
export function log(...values: unknown[]): void;

/** Returns its argument, and counts the call. */
export function expensive<T>(value: T): T;

/** A React.memo button that shows its data props, calls both handlers on a click and counts its renders. */
export const Child: NamedExoticComponent<ChildProps>;
