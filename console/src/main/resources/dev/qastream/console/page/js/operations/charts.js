// Line charts of the last minutes. Each is scaled to its own peak and broken where a figure is missing.

import { el, svg } from "../dom.js";
import { duration } from "../format.js";
import { batchRate, eventRate, figure } from "./pipeline.js";

const WIDTH = 300;
const HEIGHT = 100;
const SHORTEST_SPAN_MS = 60_000;

/** Points further apart were not taken in a row. It exceeds LagMonitor.IDLE_INTERVAL. */
const GAP_MS = 45_000;

export function charts(points, windowMs) {
  const end = Date.parse(points.at(-1).at);
  const span = Math.min(windowMs, Math.ceil((end - Date.parse(points[0].at) + 1) / SHORTEST_SPAN_MS) * SHORTEST_SPAN_MS);
  const series = (name, read) => ({
    name,
    samples: points.map((point) => ({ age: end - Date.parse(point.at), value: read(point) ?? null })),
  });
  const ofStage = (name, field) => series(name, (point) => point.stages.find((stage) => stage.name === name)?.[field]);
  // The two rates count different things, so they share no axis.
  return [
    chart("Processor rate", batchRate, span, [ofStage("processor", "recordsPerSecond")]),
    chart("Indexer rate", eventRate, span, [ofStage("indexer", "recordsPerSecond")]),
    chart("Lag", duration, span, [ofStage("processor", "lagSeconds"), ofStage("indexer", "lagSeconds")]),
    chart("Ingest to searchable", duration, span, [series("searchable", (point) => point.searchableSeconds)]),
  ];
}

function chart(title, format, span, lines) {
  const peak = Math.max(0, ...lines.flatMap(({ samples }) => samples.map(({ value }) => value ?? 0)));
  const top = roundUp(peak);
  const spanText = `${span / 60_000} min`;
  return el("figure", { class: "card chart" },
    el("figcaption", {},
      el("h2", {}, title),
      lines.map(({ name, samples }) => el("span", { class: `legend series-${name}` },
        lines.length > 1 && `${name} `, el("b", {}, figure(samples.at(-1).value, format))))),
    el("div", { class: "axis" }, format(top)),
    svg("svg", {
      viewBox: `0 0 ${WIDTH} ${HEIGHT}`, preserveAspectRatio: "none", role: "img",
      "aria-label": `${title} over the last ${spanText}, at most ${format(peak)}`,
    },
      svg("path", { class: "grid", d: [0, HEIGHT / 2, HEIGHT].map((y) => `M0 ${y}H${WIDTH}`).join("") }),
      lines.map((line) => plot(line, span, top))),
    el("div", { class: "axis" }, el("span", {}, `${spanText} ago`), el("span", {}, "now")));
}

function plot({ name, samples }, span, top) {
  const x = ({ age }) => (WIDTH * (1 - age / span)).toFixed(1);
  const y = ({ value }) => (HEIGHT * (1 - value / top)).toFixed(1);
  return svg("g", { class: `series-${name}` }, runs(samples).map((run) => {
    const line = `M${x(run[0])} ${y(run[0])}` + run.map((sample) => `L${x(sample)} ${y(sample)}`).join("");
    return [
      svg("path", { class: "area", d: `${line}V${HEIGHT}H${x(run[0])}Z` }),
      svg("path", { class: "line", d: line }),
    ];
  }));
}

/** The stretches of samples that have values and no gap between them. */
function runs(samples) {
  const found = [[]];
  for (const sample of samples) {
    const last = found.at(-1).at(-1);
    if (last && (sample.value === null || last.age - sample.age > GAP_MS)) {
      found.push([]);
    }
    if (sample.value !== null) {
      found.at(-1).push(sample);
    }
  }
  return found.filter((run) => run.length > 0);
}

/** The next of 1, 2, 5, 10, 20 and so on. */
function roundUp(value) {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, value)));
  return power * [1, 2, 5, 10].find((step) => step * power >= value);
}
