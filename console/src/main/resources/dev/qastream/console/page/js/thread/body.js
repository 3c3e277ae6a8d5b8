// The body of a post or a comment, made safe to show.

import { Marked } from "/vendor/marked/lib/marked.esm.js";
import { el, outsideLink, webAddress } from "../dom.js";
import { codeBlock } from "./code.js";
import { sanitisePost } from "./sanitise.js";

/** In a comment, `<div>` is something its author says, so the tokenizer for tags finds none. */
const commentMarkdown = new Marked({ tokenizer: { tag: () => undefined } });

export function postBody(post) {
  return el("div", { class: "post-body" }, post.html ? fromHtml(post) : post.blocks.map(fromBlock));
}

export function commentBody(comment) {
  return el("p", {}, inert(commentMarkdown.parseInline(comment.text), comment.url));
}

function fromBlock({ kind, text, language }) {
  return kind === "code"
    ? codeBlock(text, language)
    : text.split(/\n{2,}/).map((paragraph) => el("p", { class: "prose" }, paragraph));
}

function fromHtml(post) {
  const languages = new Map(post.blocks.map((block) => [block.text.trim(), block.language]));
  const fragment = inert(post.html, post.url);
  for (const pre of fragment.querySelectorAll("pre")) {
    pre.querySelectorAll("br").forEach((lineBreak) => lineBreak.replaceWith("\n"));
    pre.replaceWith(codeBlock(pre.textContent, languages.get(pre.textContent.trim())));
  }
  return fragment;
}

/** Sanitised, with links that point at the post's own site and no image that loads by itself. */
function inert(html, base) {
  const fragment = sanitisePost(html);
  // Images first: they start to load as soon as a node of the page adopts them.
  for (const image of fragment.querySelectorAll("img")) {
    const link = image.closest("a");
    const placeholder = imageOnRequest(webAddress(image.getAttribute("src"), base), image.alt);
    const alone = link?.childElementCount === 1 && !link.textContent.trim();
    (alone ? link : image).replaceWith(placeholder);
  }
  for (const link of fragment.querySelectorAll("a")) {
    link.replaceWith(outsideLink(webAddress(link.getAttribute("href"), base), ...link.childNodes));
  }
  return fragment;
}

function imageOnRequest(address, alt) {
  if (!address) {
    return alt;
  }
  const load = (event) => {
    event.preventDefault();
    const image = el("img", {
      alt,
      src: address.replace(/^http:/, "https:"),
      onerror: () => image.replaceWith("The image did not load. Open it at its source."),
    });
    const link = outsideLink(address, image);
    event.currentTarget.replaceWith(link);
    link.focus();
  };
  return el("button", { class: "remote-image", onclick: load },
    `Load image from ${new URL(address).host}`, alt && el("span", { class: "muted" }, ` · ${alt}`));
}
