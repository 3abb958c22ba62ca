import { inCamelCase, suggest } from "../../project/defaults";

/** jscodeshift hands a module its own options too, and has no public list of them. */
const OF_JSCODESHIFT = `transform cpus verbose dry print babel extensions ignorePattern ignoreConfig ignoreSet
  gitignore runInBand silent parser parserConfig failOnError stdin`.split(/\s+/);

/** They are no errors, since other tools that run such modules pass options of their own. */
export function unknownOptionNotices(flags: object, names: string[], transform: string): string[] {
  const known = [...OF_JSCODESHIFT, ...names.map(inCamelCase)];
  return Object.keys(flags)
    .filter((flag) => !known.includes(inCamelCase(flag)))
    .map(
      (flag) =>
        `The ${transform} module has no option --${flag}, and ignores it.${suggest(flag, names, "--")}`,
    );
}
