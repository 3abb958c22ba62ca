const DEFECT =
  "The published use-inline-memo 0.2.0 has a defect: on the render where a call's dependencies change, " +
  "it returns the previous value.";

export const STALE_RUNTIME_NOTICE =
  `${DEFECT} This project declares or has installed that version, so only calls with empty dependencies ` +
  "are safe. Run `inline-memo-codemod setup` and the install command it names, then run this again. " +
  "`--allow stale-runtime` converts the other sites regardless.";

export const NO_PACKAGE_NOTICE =
  `No package.json was found, so the runtime was not set up. ${DEFECT} Do not install it from the ` +
  "registry: run `inline-memo-codemod setup` in the package that will use this code.";
