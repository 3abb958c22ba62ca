import type { Node } from "@oxc-project/types" with { "resolution-mode": "import" };

/** Babel 7's node for each that ESTree shapes differently. The children have been converted already. */
export type Shapes = { [Kind in Node as Kind["type"]]?: (node: Kind) => object };
