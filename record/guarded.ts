import { warn } from "./platform";

/** A fault of the recorder must neither reach the app nor go unnoticed. */
export function guarded<Args extends unknown[]>(run: (...args: Args) => void): (...args: Args) => void {
  let hasFailed = false;
  return (...args) => {
    try {
      run(...args);
    } catch (error) {
      if (!hasFailed) warn(`failed, so the profile is incomplete: ${(error as Error).stack}`);
      hasFailed = true;
    }
  };
}
