// What the end-to-end tests run, and run it on.
const path = require("node:path");

const COMMAND = path.join(__dirname, "../../dist/bin/inline-memo-codemod.js");

const WITH_HOOK = `import { useCallback } from "react";

export function Save({ save, id }) {
  const press = useCallback(() => save(id), [save, id]);
  return <Button onClick={press} />;
}
`;

const WITH_MISSING_DEPENDENCY = `import useInlineMemo from "use-inline-memo";

export function Open({ open, id }) {
  const memo = useInlineMemo();
  return <Button onClick={memo.press(() => open(id), [open])} />;
}
`;

module.exports = { COMMAND, WITH_HOOK, WITH_MISSING_DEPENDENCY };
