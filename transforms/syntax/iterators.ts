/** The methods that call their callback at once, for each item, and the parameters in which it gets the items. */
export const ITEM_PARAMETERS: ReadonlyMap<string, number[]> = new Map(
  Object.entries({
    every: [0],
    filter: [0],
    find: [0],
    findIndex: [0],
    findLast: [0],
    findLastIndex: [0],
    flatMap: [0],
    forEach: [0],
    from: [0],
    map: [0],
    reduce: [1],
    reduceRight: [1],
    some: [0],
    sort: [0, 1],
    // lodash's, which gives only an index.
    times: [],
    toSorted: [0, 1],
  }),
);
