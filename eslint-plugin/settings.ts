import { OptionError, readOptions, type TransformOptions } from "../transforms/plan/options";

/** The name of the plugin in a config: before each rule, and in `settings`. */
export const PREFIX = "inline-memo";

const NAMES = ["importSource", "explicitKeys", "allow"];

/** The settings mean what the command's flags of the same names mean. */
export function optionsFrom(settings: Record<string, unknown>): TransformOptions {
  const own = settings[PREFIX] ?? {};
  const where = `In the ESLint settings under "${PREFIX}"`;
  if (typeof own !== "object" || Object.keys(own).some((name) => !NAMES.includes(name))) {
    throw new OptionError(`${where}, give an object with no other keys than ${NAMES.join(", ")}.`);
  }
  try {
    return readOptions({ ...own });
  } catch (error) {
    throw error instanceof OptionError ? new OptionError(`${where}: ${error.message}`) : error;
  }
}
