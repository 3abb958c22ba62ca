export const lastOf = (list) => list.reverse()[0];
