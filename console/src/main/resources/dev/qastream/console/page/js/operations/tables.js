// Subscribers, sources with their receipts, and dead letters.

import { el } from "../dom.js";
import { bytes, duration, fileName, number } from "../format.js";
import { backlog, eventRate, figure, stateBadge } from "./pipeline.js";

const RECEIPT = ["read", "created", "updated", "unchanged", "stale", "skipped", "rejected", "deleted"];

export function outsideGroups(groups) {
  return groups.length > 0 && [
    heading("Subscribers", groups.length, groups.length),
    table(["Consumer group", "State"], ["Rate", "Backlog", "Lag", "Time to drain"], groups.map((group) => [
      [[el("span", { class: "path" }, group.name), detail(group.reason)], stateBadge(group.state)],
      [figure(group.recordsPerSecond, eventRate), backlog(group), figure(group.lagSeconds, duration), figure(group.etaSeconds, duration)],
    ])),
  ];
}

export function sources(listed, total) {
  return [
    heading("Sources", listed.length, total),
    listed.length === 0
      ? none("None to show. Load one with ", el("code", {}, "qastream ingest PATH"), ".")
      : table(["File", "Progress"], RECEIPT, listed.map((source) => [
          [describe(source), progress(source)],
          RECEIPT.map((name) => receiptFigure(name, source[name])),
        ])),
  ];
}

export function deadLetters(latest, total) {
  if (latest.length === 0) {
    return [heading("Dead letters", 0, total), none(total === null ? "Unknown while Kafka is down." : "No record has been rejected.")];
  }
  return [
    heading("Dead letters", latest.length, total),
    el("ul", { class: "card plain letters" }, latest.map(letter)),
    detail(el("code", {}, "qastream dead-letters list"), " prints them all, and ",
      el("code", {}, "qastream dead-letters replay"), " tries them again."),
  ];
}

function describe({ file, site, table: kind, format, problem, skipReasons }) {
  const skipped = Object.entries(skipReasons).map(([reason, records]) => `${reason} (${number(records)})`);
  return [
    el("span", { class: "path", title: file }, fileName(file)),
    detail([site !== "unknown" && site, kind, format].filter(Boolean).join(" · ")),
    skipped.length > 0 && detail(`Skipped: ${skipped.join(", ")}`),
    problem && el("p", { class: "detail bad" }, problem),
  ];
}

function progress({ state, file, bytesRead, bytesTotal }) {
  const unfinished = state === "reading" || state === "failed";
  return [
    stateBadge(state),
    state === "reading" && el("progress", { "aria-label": file, max: bytesTotal, value: bytesTotal > 0 && bytesRead }),
    detail(bytes(bytesRead), unfinished && bytesTotal > 0 && ` of ${bytes(bytesTotal)}`),
  ];
}

function receiptFigure(name, value) {
  const tone = value === 0 ? "muted" : name === "rejected" && "badge bad";
  return el("span", { class: tone }, number(value));
}

function letter({ stage, reason, file, line, record, failedAt }) {
  return el("li", {},
    el("p", {}, reason),
    el("p", { class: "facts" },
      file && el("span", { class: "path" }, file, line !== null && `:${line}`),
      el("span", {}, stage),
      el("time", { datetime: failedAt }, new Date(failedAt).toLocaleString())),
    el("details", {}, el("summary", {}, "Record"), el("pre", {}, record)));
}

function heading(title, listed, total) {
  const extent = listed < total ? `latest ${number(listed)} of ${number(total)}` : total > 0 && number(total);
  return el("h2", {}, title, " ", el("span", { class: "muted" }, extent));
}

/** Each row is a pair: its cells of text, and its cells of figures. */
function table(textColumns, figureColumns, rows) {
  return el("div", { class: "card" },
    el("table", {},
      el("thead", {}, el("tr", {},
        textColumns.map((name) => el("th", { class: "label" }, name)),
        figureColumns.map((name) => el("th", { class: "label figure" }, name)))),
      el("tbody", {}, rows.map(([texts, figures]) => el("tr", {},
        texts.map((cell) => el("td", {}, cell)),
        figures.map((cell, i) => el("td", { class: "figure", "data-label": figureColumns[i] }, cell)))))));
}

const detail = (...content) => el("p", { class: "detail" }, content);
const none = (...content) => el("p", { class: "card none" }, content);
