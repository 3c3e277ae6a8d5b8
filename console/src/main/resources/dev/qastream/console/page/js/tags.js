// A post's tags as links. Inferred tags are labelled and drawn differently.

import { searchAddress } from "./addresses.js";
import { el } from "./dom.js";

export function tagList({ tags = [], inferredTags = [] }) {
  const guessed = tags.length === 0 && inferredTags.length > 0;
  const link = (tag) => el("a", {
    class: guessed ? "tag inferred" : "tag",
    href: searchAddress({ q: `[${tag}]` }),
    title: guessed && "Inferred from the text, not given by the author",
  }, tag);
  const shown = guessed ? inferredTags : tags;
  return shown.length > 0 && el("div", { class: "tags" },
    guessed && el("span", { class: "muted" }, "inferred"), shown.map(link));
}
