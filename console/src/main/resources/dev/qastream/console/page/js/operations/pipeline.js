// The pipeline as a row of cards, from the files to the index, and what is wrong with it.

import { el } from "../dom.js";
import { duration, number } from "../format.js";

const SERVERS = { kafka: "Kafka", registry: "The schema registry", opensearch: "OpenSearch" };

const TONES = {
  "ok": "good", "done": "good", "up": "good",
  "catching-up": "busy", "reading": "busy", "processing": "busy",
  "falling-behind": "warn", "stopped": "warn",
  "stalled": "bad", "blocked": "bad", "failed": "bad", "down": "bad",
};

export const stateBadge = (state) => el("span", { class: `badge ${TONES[state] ?? ""}` }, state);

/** A figure is null while the server that knows it is down. */
export const figure = (value, format = number) => (value === null ? "–" : format(value));

const rateOf = (thing, things) => (perSecond) => {
  const rounded = Number(perSecond.toFixed(perSecond < 10 ? 1 : 0));
  return `${number(rounded)} ${rounded === 1 ? thing : things}/s`;
};

/** One of the processor's records is a batch of rows. */
export const batchRate = rateOf("batch", "batches");
export const eventRate = rateOf("event", "events");

export const backlog = (stage) => (stage.lagExact || stage.lagRecords === null ? "" : "≈ ") + figure(stage.lagRecords);

export function problems(servers, stages) {
  const banner = (tone, headline, reason) => el("p", { class: `banner ${tone}` }, el("strong", {}, headline), " ", reason);
  return [
    servers.filter(({ up }) => !up).map(({ name, reason }) => banner("bad", `${SERVERS[name]} is down:`, reason)),
    stages
      .filter(({ outside, state }) => !outside && ["warn", "bad"].includes(TONES[state]))
      .map(({ name, state, reason }) => banner(TONES[state], `The ${name} is ${state.replace("-", " ")}:`, reason)),
  ];
}

export function pipeline(status) {
  const inState = (state) => status.sources.filter((source) => source.state === state).length;
  const reading = inState("reading") > 0;
  const searchUp = status.servers.find(({ name }) => name === "opensearch").up;
  return [
    card("Sources", reading ? "reading" : "idle", reading, {
      "Known": number(status.sourceCount),
      "In progress": number(inState("reading") + inState("processing")),
      "Failed": number(inState("failed")),
      "Dead letters": figure(status.deadLetters),
    }),
    status.stages.filter(({ outside }) => !outside).map(stageCard),
    card("Index", searchUp ? "up" : "down", false, {
      "Questions": figure(status.index.questions),
      "Answers": figure(status.index.answers),
      "Searchable in": figure(status.searchableSeconds, duration),
    }),
  ];
}

function stageCard(stage) {
  return card(stage.name, stage.state, stage.recordsPerSecond > 0, {
    "Rate": figure(stage.recordsPerSecond, stage.name === "processor" ? batchRate : eventRate),
    "Backlog": backlog(stage),
    "Lag": figure(stage.lagSeconds, duration),
    "Time to drain": figure(stage.etaSeconds, duration),
  }, stage.reason);
}

function card(name, state, flowing, figures, reason) {
  return el("li", { class: flowing ? "card stage flowing" : "card stage" },
    el("header", { title: reason }, el("h2", {}, name), stateBadge(state)),
    el("dl", {}, Object.entries(figures).map(([label, value]) => el("div", {}, el("dt", {}, label), el("dd", {}, value)))));
}
