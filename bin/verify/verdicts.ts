import type { Draft } from "../pipeline/draft";
import type { Fault } from "./judge";
import { savesRenders } from "./measure";
import type { Unit } from "./units";
import type { Measured, Site, Verdict } from "./verification";

const publicSites = (sites: Unit["sites"]): Site[] =>
  sites.map(({ path, line, column, component, key }) => ({ path, line, column, component, key }));

export function faulty({ sites }: Unit, fault: Fault, draft: Draft): Verdict {
  const verdict = { sites: publicSites(sites), status: "taken-back" } as const;
  if ("failure" in fault) {
    return { ...verdict, reason: "command-fails", message: `With it, the command ${fault.failure}.` };
  }
  const { step, tag, aspect, components } = fault.difference;
  const [component, ...above] = components
    .filter(Boolean)
    .slice(0, 3)
    .map((name) => asWritten(name, draft));
  const where = component ? ` in ${[component, ...above].join(" in ")}` : "";
  const message = `With it, the page differs ${step}: the ${aspect.replace(/^text \d+/, "text")} of <${tag}>${where}.`;
  return { ...verdict, reason: "page-differs", message, step, component };
}

/** A bundler makes `Row2` of the function in `const Row = memo(function Row…)`. */
function asWritten(name: string, { files, processor }: Draft): string {
  const stem = name.replace(/(?<=[a-z])\$?\d$/, "");
  const isInSource = (file: string): boolean => !!processor.project.readModule(file)?.text.includes(name);
  return stem === name || files.some(isInSource) ? name : stem;
}

export function idle({ sites }: Unit, measured: Measured): Verdict {
  const { before, after } = measured.renders;
  const message = `It saves no render (${before} before, ${after} after), and no time beyond the noise.`;
  return { sites: publicSites(sites), status: "taken-back", reason: "saves-no-render", message, ...measured };
}

export function verified(sites: Unit["sites"], measured?: Measured): Verdict {
  const message = measured ? savingOf(measured) : "It ran again, and the pages were the same.";
  return { sites: publicSites(sites), status: "verified", message, ...measured };
}

function savingOf(measured: Measured): string {
  const { renders, time } = measured;
  return savesRenders(measured)
    ? `Re-renders of what it skips: ${renders.before} before, ${renders.after} after.`
    : `Time in the re-renders that it shortens: ${time.before} ms before, ${time.after} ms after.`;
}

export function notExercised(sites: Unit["sites"], message: string): Verdict {
  return { sites: publicSites(sites), status: "not-exercised", message };
}
