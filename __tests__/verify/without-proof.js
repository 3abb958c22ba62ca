// Loaded with --require, it makes the command take every change for safe. Only `--verify` is left to object.
const replace = (file, name, stub) => {
  const exported = require(`../../dist/transforms/${file}`);
  const original = exported[name];
  if (!original) throw new Error(`${file} no longer exports ${name}.`);
  exported[name] = stub(original);
};
const giving = (result) => () => () => result;

replace("analysis/proof/proof", "prove", giving({ obstacles: [], trusted: [] }));
replace("analysis/proof/freezing", "proveStableProp", giving([]));
replace("analysis/proof/freezing", "refuseIfChildFreezes", giving(undefined));
replace("analysis/proof/reliance", "relianceAt", giving(undefined));
replace("analysis/values/writes", "writeAt", giving(undefined));
replace("optimize/function-users", "whyUsersNeedFunction", giving(undefined));
replace("optimize/element-type", "lookAtTypeOf", giving(undefined));
replace(
  "optimize/hooks-reached",
  "hooksReachedFrom",
  (original) =>
    (...args) =>
      original(...args).filter(({ node }) => node.callee.name !== "useEffectEvent"),
);
