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

/** `Child` without React.memo, so that it counts the renders of a component that returns it. */
export function Shown(props: ChildProps): ReactNode;

export interface World {
  size: number;
  isOpen: boolean;
  widths: number[];
  box: { left: number };
  pick: { name: string } | null;
  /** Throws while there is no pick. */
  readonly pickedName: string;
  /** Each read counts as an expensive call. */
  readonly audited: number;
  describe(): string;
}

export const world: World;

/** Returns `world`, and renders again after each `changeWorld`. */
export function useWorld(): World;

/** Changes one part of a world in place, a different one each time. */
export function changeWorld(store: World): void;
