// What the analysis may know of the tests' `probe` module: a memoized child that only calls its handlers.
import { memo } from "react";

export const Child = memo(({ onClick, onPick, ...data }) => (
  <button
    {...data}
    onClick={(event) => {
      onClick?.(event);
      onPick?.();
    }}
  />
));

export const Shown = ({ onClick, onPick, ...data }) => (
  <button {...data} onClick={(event) => { onClick?.(event); onPick?.(); }} />
);
