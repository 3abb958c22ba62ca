const { scratch } = require("../command/scratch");

const SOURCE = `import { useCallback, useMemo } from "react";
export function Table({ rows, save }) {
  const once = useCallback(() => save(1), [save]);
  const twice = useCallback(() => save(2), [save]);
  const odd = useMemo(() => rows.filter((row) => row % 2), [rows]);
  const even = useMemo(() => rows.filter((row) => row % 2 === 0), [rows]);
  const never = useCallback(() => save(3));
  return <Grid a={once} b={twice} c={twice} d={odd} e={even} f={even} g={never} />;
}
`;

test.each([
  [
    "",
    "1 of 5 hooks to convert (20%).",
    "--shared would add 1 (to 40%), --lazy would add 1 (to 40%), --shared --lazy would add 3 (to 80%).",
  ],
  ["--shared", "2 of 5 hooks to convert (40%).", "--lazy would add 2 (to 80%)."],
  ["--lazy", "2 of 5 hooks to convert (40%).", "--shared would add 2 (to 80%)."],
  ["--shared --lazy", "4 of 5 hooks to convert (80%).", undefined],
])("the summary of migrate %s gives the share, and what the other flags add", (flags, share, gains) => {
  const { stdout } = scratch({ "Table.jsx": SOURCE }).run(`migrate . --dry ${flags}`.trim());
  expect(stdout).toContain(share);
  expect(/^.*would add.*$/m.exec(stdout)?.[0]).toBe(gains);
});
