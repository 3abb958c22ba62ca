import { VERIFY_VARIABLE } from "./fingerprint-format";

/** Where recordings go. That of `--verify` wins, since the user's command may name a folder of its own. */
export const folderIn = (env: NodeJS.ProcessEnv): string =>
  env[VERIFY_VARIABLE] || env.INLINE_MEMO_PROFILE || ".inline-memo-profile";
