// Facets. Choosing one edits the query's text, so the search box always shows the whole search.

import { searchAddress } from "../addresses.js";
import { el } from "../dom.js";
import { number } from "../format.js";

const FACETS = [
  { name: "tag", heading: "Tags", filter: (value) => `[${value}]` },
  { name: "language", heading: "Code language", filter: (value) => `lang:${value}` },
  { name: "site", heading: "Sites", filter: (value) => `site:${value}` },
];

export function facetPanel(request, { facets, facetsAreExact }) {
  const sections = FACETS.filter(({ name }) => facets[name]?.length > 0).map(({ name, heading, filter }) =>
    el("section", {},
      el("h2", { class: "label" }, heading),
      el("ul", { class: "plain" }, facets[name].map(({ value, count }) =>
        facetItem(request, value, (facetsAreExact ? "" : "≈ ") + number(count), filter(value))))));
  return sections.length > 0 &&
    el("details", { class: "facets", open: matchMedia("(width >= 48rem)").matches },
      el("summary", {}, "Filters"), sections);
}

function facetItem({ q, sort }, value, count, filter) {
  const words = q.split(/\s+/).filter(Boolean);
  const position = words.findIndex((word) => word.toLowerCase() === filter.toLowerCase());
  const query = position < 0 ? [...words, filter] : without(words, position);
  return el("li", {},
    el("a", { href: searchAddress({ q: query.join(" "), sort }), "aria-current": position >= 0 && "true", title: value },
      el("span", { class: "facet-value" }, value), " ",
      el("span", { class: "muted" }, count)));
}

/** Taking `[a]` out of `[a] or [b]` takes the "or" with it. */
function without(words, position) {
  const isOr = (word) => word?.toLowerCase() === "or";
  if (isOr(words[position + 1])) return words.toSpliced(position, 2);
  if (isOr(words[position - 1])) return words.toSpliced(position - 1, 2);
  return words.toSpliced(position, 1);
}
