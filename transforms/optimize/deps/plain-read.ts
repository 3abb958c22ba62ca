import type { NodePath } from "@babel/traverse";
import type { Verdict } from "../../analysis/proof/obstacles";
import { verdictOnRemembering } from "../../analysis/proof/self-contained";
import type { Component } from "../../analysis/react/components";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";

/** Whether some code gives the same for the same variables. Each element around it asks again, so the answer is kept. */
export const verdictOnRead = cached((code: NodePath, component: Component, project: Project): Verdict =>
  verdictOnRemembering([code], [], component.path, project, "first"),
);
