const { run } = require("../support/codemod");

const withImport = (names) => `import { ${names} } from "react";
import useInlineMemo from "use-inline-memo";

export function Save({ save }: { save: () => void }) {
  const memo = useInlineMemo();
  return <button onClick={memo.press(() => save(), [save])} />;
}
`;

test.each([
  ["by name", "type FC, useState", "type FC, useCallback, useState"],
  ["by name, types last", "useState, type FC", "useCallback, useState, type FC"],
  ["types last", "useState, useRef, type FC", "useState, useRef, useCallback, type FC"],
  ["none", "useState, type FC, useRef", "useState, type FC, useRef, useCallback"],
])("a new import follows the list's order: %s", (_order, before, after) => {
  const { output } = run("from-inline", withImport(before), { fileName: "Save.tsx" });
  expect(output.split("\n")[0]).toBe(`import { ${after} } from "react";`);
});
