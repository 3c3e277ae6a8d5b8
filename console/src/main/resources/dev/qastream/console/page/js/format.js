// Numbers, sizes and times as people read them.

const exact = new Intl.NumberFormat("en");
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumFractionDigits: 1 });
const days = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeZone: "UTC" });

export const number = (value) => exact.format(value);
export const short = (value) => compact.format(value);
export const day = (iso) => days.format(new Date(iso));

export function count(value, noun) {
  return `${number(value)} ${noun}${value === 1 ? "" : "s"}`;
}

export function bytes(value) {
  const units = ["B", "KB", "MB", "GB", "TB"];
  const power = Math.min(units.length - 1, Math.floor(Math.log2(Math.max(1, value)) / 10));
  return `${(value / 1024 ** power).toFixed(power === 0 ? 0 : 1)} ${units[power]}`;
}

export function duration(seconds) {
  if (seconds > 0 && seconds < 0.9995) return `${Math.round(seconds * 1000)} ms`;
  if (seconds < 10) return `${Number(seconds.toFixed(1))} s`;
  if (seconds < 120) return `${Math.round(seconds)} s`;
  if (seconds < 7200) return `${Math.round(seconds / 60)} min`;
  return `${Number((seconds / 3600).toFixed(1))} h`;
}

/** Plain text gives most answers no title, and a page of results must still tell them apart. */
export function standInTitle({ type, tags, inferredTags }) {
  const topics = [...tags, ...inferredTags].slice(0, 2).join(" and ");
  return topics ? `${type === "question" ? "A question" : "An answer"} about ${topics}` : `Untitled ${type}`;
}

/** The last part of a path; inside an archive, the archive's name too. */
export function fileName(path) {
  return path.split("!/").map((part) => part.split(/[\\/]/).pop()).join("!/");
}

export function lines({ line, endLine }) {
  return line === endLine ? `line ${line}` : `lines ${line}–${endLine}`;
}
