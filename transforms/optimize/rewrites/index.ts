import type { Rewrite } from "../rewrite";
import { derivedLocal } from "./derived-local";
import { eagerCall } from "./eager-call";
import { elementCall } from "./element-call";
import { namedHandler } from "./named-handler";
import { reactMemo } from "./react-memo";
import { stableHandler } from "./stable-handler";
import { stableProps } from "./stable-props";

/** Of two that save the same, the earlier is taken. A file is written in this order, from the inside out. */
export const REWRITES: Rewrite[] = [
  reactMemo,
  stableHandler,
  namedHandler,
  derivedLocal,
  stableProps,
  elementCall,
  eagerCall,
];
