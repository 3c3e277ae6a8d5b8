// A post with its attribution and its comments.

import { threadAddress } from "../addresses.js";
import { el, outsideLink } from "../dom.js";
import { count, day, lines, number } from "../format.js";
import { tagList } from "../tags.js";
import { commentBody, postBody } from "./body.js";

const COMMENTS_SHOWN = 5;

export function postCard(post) {
  const isQuestion = post.type === "question";
  return el("article", { class: post.accepted ? "card post accepted" : "card post", tabindex: -1, "data-step": true },
    el("header", {},
      el("span", { class: "label" }, post.type),
      post.score !== null && el("span", { class: "badge" }, `Score ${number(post.score)}`),
      post.accepted && el("span", { class: "badge good" }, "✓ Accepted"),
      post.maskedSecrets > 0 && el("span", { class: "badge warn" }, `${count(post.maskedSecrets, "credential")} masked`),
      el("a", { class: "permalink", href: threadAddress(post.id) }, "Permalink")),
    postBody(post),
    (isQuestion || post.tags.length === 0) && tagList(post),
    attribution(post, isQuestion ? "Asked" : "Answered"),
    commentList(post.comments));
}

/** What CC BY-SA asks for: the author, the original and the licence, each linked. */
function attribution(post, verb) {
  const by = author(post);
  return el("footer", { class: "facts" },
    (by || post.createdAt) && el("span", {}, verb, by && [" by ", by], post.createdAt && ` on ${day(post.createdAt)}`),
    post.url
      ? outsideLink(post.url, `Original on ${post.site}`)
      : el("span", {}, "From ", el("span", { class: "path" }, post.source.file), `, ${lines(post.source)}`),
    licence(post.license));
}

function author({ authorName, authorId, authorUrl }) {
  const name = authorName ?? (authorId && `user ${authorId.split("/").pop()}`);
  return name && outsideLink(authorUrl, el("bdi", {}, name));
}

function licence(name) {
  const version = name?.match(/^CC BY-SA (\d\.\d)$/)?.[1];
  return name && outsideLink(version && `https://creativecommons.org/licenses/by-sa/${version}/`, name);
}

function commentList(comments) {
  const list = (some) => el("ul", { class: "plain" }, some.map(commentItem));
  const rest = comments.slice(COMMENTS_SHOWN);
  return comments.length > 0 && el("section", { class: "comments", "aria-label": "Comments" },
    list(comments.slice(0, COMMENTS_SHOWN)),
    rest.length > 0 && el("details", {}, el("summary", {}, count(rest.length, "more comment")), list(rest)));
}

function commentItem(comment) {
  return el("li", {},
    commentBody(comment),
    el("div", { class: "facts" },
      author(comment),
      comment.createdAt && outsideLink(comment.url, day(comment.createdAt)),
      comment.score > 0 && el("span", {}, `Score ${number(comment.score)}`),
      licence(comment.license)));
}
