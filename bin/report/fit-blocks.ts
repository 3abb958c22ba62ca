/** A piece of a document. One with no kind is always kept. */
export interface Block<Kind> {
  text: string;
  kind?: Kind;
}

/**
 * Chooses whole blocks that fit in `room`. Every kind gets an equal share first, so that a flood of one
 * cannot push out the rest; what remains goes to the kinds in the order given.
 */
export function fitBlocks<Kind>(
  blocks: Block<Kind>[],
  kinds: readonly Kind[],
  room: number,
): Set<Block<Kind>> {
  const kept = new Set<Block<Kind>>();
  const keep = (kind: Kind | undefined, allowance: number): number => {
    let used = 0;
    for (const block of blocks) {
      if (block.kind !== kind || kept.has(block) || used + block.text.length > allowance) continue;
      kept.add(block);
      used += block.text.length;
    }
    return used;
  };
  let left = room - keep(undefined, Infinity);
  const share = left / kinds.length;
  for (const kind of kinds) left -= keep(kind, share);
  for (const kind of kinds) left -= keep(kind, left);
  return kept;
}
