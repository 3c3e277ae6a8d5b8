// The search view: a page of results with its sort order, facets and paging.

import { queryString, searchAddress } from "../addresses.js";
import { get } from "../api.js";
import { el } from "../dom.js";
import { count, number } from "../format.js";
import { notice } from "../states.js";
import { facetPanel } from "./facets.js";
import { hitItem } from "./hit.js";

const PAGE_SIZE = 20;
const SORTS = { relevance: "Relevance", score: "Score", newest: "Newest", oldest: "Oldest", active: "Active" };

export async function searchView(url, signal) {
  const [q, sort, after] = ["q", "sort", "after"].map((name) => url.searchParams.get(name) ?? "");
  const request = { q, sort: sort === "date" ? "newest" : sort, after };
  const reply = await get(`/api/search?${queryString({ ...request, size: PAGE_SIZE })}`, signal);
  return { title: q, content: reply.hits.length > 0 ? results(request, reply) : nothing(request, reply) };
}

function results(request, reply) {
  const found = (reply.totalIsExact ? "" : "About ") + count(reply.total, "result");
  return el("div", { class: "search" },
    el("div", { class: "toolbar" },
      el("h1", {}, found, " ", el("span", { class: "muted" }, `in ${number(reply.tookMs)} ms`)),
      sortLinks(request)),
    el("div", { class: "results" },
      reply.didYouMean && el("p", { class: "banner busy" }, suggestion(request, reply)),
      el("ol", { class: "card plain", "aria-label": "Results" }, reply.hits.map(hitItem)),
      pager(request, reply.next)),
    facetPanel(request, reply));
}

function sortLinks({ q, sort }) {
  return el("nav", { class: "sorts", "aria-label": "Sort by" },
    Object.entries(SORTS).map(([name, label]) => el("a", {
      href: searchAddress({ q, sort: name !== "relevance" && name }),
      "aria-current": name === (sort || "relevance") && "true",
    }, label)));
}

function pager({ q, sort, after }, next) {
  return el("nav", { class: "pager", "aria-label": "Result pages" },
    after && el("a", { class: "button", href: searchAddress({ q, sort }) }, "First page"),
    next && el("a", { class: "button", rel: "next", href: searchAddress({ q, sort, after: next }), "data-step": true },
      "Next page"));
}

function suggestion({ sort }, { didYouMean }) {
  return ["Did you mean ", el("a", { href: searchAddress({ q: didYouMean, sort }) }, el("b", {}, didYouMean)), "?"];
}

function nothing(request, reply) {
  if (request.after) {
    return notice("No more results", pager(request, null));
  }
  if (!request.q) {
    return notice("Nothing is indexed yet",
      el("p", {}, "Load a dump, an export or text chunks with ", el("code", {}, "qastream ingest PATH"), "."),
      el("a", { class: "button", href: "/operations" }, "Watch the pipeline"));
  }
  return notice("No results",
    el("p", {}, "Nothing matches ", el("code", {}, request.q), "."),
    el("p", {}, reply.didYouMean ? suggestion(request, reply) : "Try other words, or drop a filter or the quotes."));
}
