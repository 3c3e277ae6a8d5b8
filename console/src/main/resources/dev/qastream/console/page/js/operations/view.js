// The operations view: asks for the status again and again, and redraws what changed.

import { get } from "../api.js";
import { el, put } from "../dom.js";
import { charts } from "./charts.js";
import { pipeline, problems } from "./pipeline.js";
import { deadLetters, outsideGroups, sources } from "./tables.js";

const POLL_MS = 2000;
const WINDOW_MS = 10 * 60_000;

export default async function operationsView(url, signal) {
  let [status, points] = await Promise.all([get("/api/status", signal), get("/api/status/history", signal)]);
  const liveness = el("span", { role: "status" });
  const panels = {
    liveness: panel(liveness, (lost) =>
      el("span", { class: lost ? "badge bad" : "badge good" }, lost ? "No connection: these figures are old" : "Live")),
    problems: panel(el("div", { class: "problems", role: "status" }), problems),
    pipeline: panel(el("ol", { class: "pipeline plain", "aria-label": "Pipeline" }), pipeline),
    charts: panel(el("div", { class: "charts" }), (shown) => charts(shown, WINDOW_MS)),
    outsideGroups: panel(el("section"), outsideGroups),
    sources: panel(el("section"), sources),
    deadLetters: panel(el("section"), deadLetters),
  };

  function draw() {
    const now = Date.parse(status.at);
    points = [...points.filter(({ at }) => Date.parse(at) < now && now - Date.parse(at) <= WINDOW_MS), status];
    panels.liveness.show(false);
    panels.problems.show(status.servers, status.stages.map(({ name, outside, state, reason }) => ({ name, outside, state, reason })));
    panels.pipeline.show(status);
    panels.charts.show(points);
    panels.outsideGroups.show(status.stages.filter((stage) => stage.outside));
    panels.sources.show(status.sources, status.sourceCount);
    panels.deadLetters.show(status.latestDeadLetters, status.deadLetters);
  }

  async function poll() {
    try {
      if (!document.hidden && !signal.aborted) {
        if (Date.now() - lastReply > 5 * POLL_MS) {
          points = await get("/api/status/history", signal);
        }
        status = await get("/api/status", signal);
        lastReply = Date.now();
        draw();
      }
    } catch {
      panels.liveness.show(true);
    }
    if (!signal.aborted) {
      setTimeout(poll, POLL_MS);
    }
  }

  let lastReply = Date.now();
  draw();
  setTimeout(poll, POLL_MS);
  const [, ...body] = Object.values(panels).map(({ node }) => node);
  return {
    title: "Operations",
    content: el("div", { class: "operations" }, el("header", {}, el("h1", {}, "Operations"), liveness), body),
  };
}

/** Redraws a node only when its data changed, so that focus and selection survive a poll. */
function panel(node, render) {
  let drawn;
  return {
    node,
    show(...data) {
      const key = JSON.stringify(data);
      if (key !== drawn) {
        drawn = key;
        put(node, render(...data));
      }
    },
  };
}
