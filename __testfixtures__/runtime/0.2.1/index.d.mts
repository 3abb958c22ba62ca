import useInlineMemo from "./index.js";

export type { InlineMemo, MemoFunction } from "./index.js";
export default useInlineMemo;
