// One search result.

import { threadAddress } from "../addresses.js";
import { el } from "../dom.js";
import { count, day, fileName, lines, short, standInTitle } from "../format.js";
import { tagList } from "../tags.js";

export function hitItem(hit) {
  const title = hit.title ? marked(hit.title, hit.titleHighlights) : standInTitle(hit);
  return el("li", { class: "hit" },
    tally(hit),
    el("div", { class: "hit-text" },
      el("h2", {},
        el("a", { href: threadAddress(hit.id), "data-step": true }, title), " ",
        stateBadge(hit)),
      el("p", { class: `snippet snippet-${hit.snippetKind}` }, marked(hit.snippet, hit.snippetHighlights)),
      el("footer", {}, tagList(hit), origin(hit))));
}

/** Text with the given ranges, which are in order and do not overlap, inside mark elements. */
function marked(text, ranges) {
  let done = 0;
  const parts = ranges.map(({ start, end }) => {
    const before = text.slice(done, start);
    done = end;
    return [before, el("mark", {}, text.slice(start, end))];
  });
  return [parts, text.slice(done)];
}

function tally(hit) {
  const solved = hit.accepted || hit.acceptedAnswerId;
  let kind = hit.accepted ? "accepted" : hit.type;
  if (hit.type === "question" && hit.answerCount !== null) {
    kind = count(hit.answerCount, "answer");
  }
  return el("div", { class: "tally" },
    hit.score !== null && el("span", {}, el("b", {}, short(hit.score)), " score"),
    el("span", {
      class: solved ? "badge good" : "badge",
      title: hit.acceptedAnswerId && "Has an accepted answer",
    }, kind));
}

function stateBadge({ duplicateOf, closedAt }) {
  const state = duplicateOf?.length > 0 ? "duplicate" : closedAt && "closed";
  return state && el("span", { class: "badge warn" }, state);
}

function origin(hit) {
  const facts = hit.url
    ? [hit.authorName, hit.site, hit.createdAt && day(hit.createdAt)]
    : [`${fileName(hit.source.file)}, ${lines(hit.source)}`];
  return el("p", { class: "facts" }, facts.filter(Boolean).map((fact) => el("bdi", {}, fact)));
}
