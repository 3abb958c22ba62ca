import type { Fault } from "./judge";
import type { Unit } from "./units";
import type { BeforeAndAfter, Site, Verdict } from "./verification";

const publicSites = (sites: Unit["sites"]): Site[] =>
  sites.map(({ path, line, column, component, key }) => ({ path, line, column, component, key }));

export function faulty({ sites }: Unit, fault: Fault): Verdict {
  const verdict = { sites: publicSites(sites), status: "taken-back" } as const;
  if ("failure" in fault) {
    return { ...verdict, reason: "command-fails", message: `With it, the command ${fault.failure}.` };
  }
  const { step, tag, aspect, components } = fault.difference;
  const [component, ...above] = components.filter(Boolean);
  const where = component ? ` in ${[component, ...above.slice(0, 2)].join(" in ")}` : "";
  const message = `With it, the page differs ${step}: the ${aspect.replace(/^text \d+/, "text")} of <${tag}>${where}.`;
  return { ...verdict, reason: "page-differs", message, step, component };
}

export function idle({ sites }: Unit, renders: BeforeAndAfter): Verdict {
  const message = `It saves no render: ${renders.before} before, ${renders.after} after.`;
  return { sites: publicSites(sites), status: "taken-back", reason: "saves-no-render", message, renders };
}

export function verified(sites: Unit["sites"], renders?: BeforeAndAfter): Verdict {
  const message = renders
    ? `Re-renders of what it skips: ${renders.before} before, ${renders.after} after.`
    : "It ran again, and the pages were the same.";
  return { sites: publicSites(sites), status: "verified", message, renders };
}

export function notExercised(sites: Unit["sites"], message: string): Verdict {
  return { sites: publicSites(sites), status: "not-exercised", message };
}
