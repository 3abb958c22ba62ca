/* eslint max-lines: [2, 1] -- gives the next line something to disable, or ESLint calls it unused */
/* eslint-disable */
// biome-ignore-all lint: vendored code

import useInlineMemo from "./index.js";

export type { InlineMemo, MemoFunction } from "./index.js";
export default useInlineMemo;
