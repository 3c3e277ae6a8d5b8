// The thread view: a question, then its answers with the accepted one first.

import { THREADS, threadAddress } from "../addresses.js";
import { get } from "../api.js";
import { el, outsideLink } from "../dom.js";
import { count, day, number, standInTitle } from "../format.js";
import { postCard } from "./post.js";

export default async function threadView(url, signal) {
  const path = url.pathname.slice(THREADS.length);
  const thread = await get(`/api/threads/${path}`, signal);
  const { question, answers } = thread;
  const first = question ?? answers[0];
  const title = first.title || standInTitle(first);
  const cards = answers.map(postCard);
  const wanted = answers.findIndex((answer) => threadAddress(answer.id) === url.pathname);
  const target = question || answers.length > 1 ? cards[wanted] : null;
  target?.classList.add("wanted");

  const content = el("div", { class: "thread" },
    el("header", {}, el("h1", { dir: "auto" }, title), question && questionFacts(question)),
    question ? [closure(question), postCard(question), answersHeading(thread)] : missingQuestion(answers[0]),
    cards,
    omissions(thread));
  return { title, content, target };
}

function questionFacts({ url, site, viewCount, lastActivityAt }) {
  return el("p", { class: "facts" },
    url && el("span", {}, site),
    viewCount !== null && el("span", {}, count(viewCount, "view")),
    lastActivityAt && el("span", {}, `Active ${day(lastActivityAt)}`));
}

function closure({ closedAt, duplicateOf }) {
  const originals = (duplicateOf ?? []).map((id, i) => [i > 0 && ", ", el("a", { href: threadAddress(id) }, id)]);
  return (closedAt || originals.length > 0) && el("p", { class: "banner warn" },
    closedAt && [el("strong", {}, "Closed"), ` on ${day(closedAt)}. `],
    originals.length > 0 && [el("strong", {}, "Duplicate"), " of ", originals, "."]);
}

function answersHeading({ totalAnswers }) {
  return el("h2", {}, totalAnswers > 0 ? count(totalAnswers, "answer") : "No answers in the index");
}

function missingQuestion(answer) {
  return el("p", { class: "banner" }, answer.questionId
    ? `The question, ${answer.questionId}, is not in the index.`
    : "The source does not say which question this answers.");
}

/** The API cuts very long threads short. */
function omissions({ question, answers, totalAnswers, totalComments }) {
  const comments = [question, ...answers].reduce((sum, post) => sum + (post?.comments.length ?? 0), 0);
  const parts = [
    answers.length < totalAnswers && `${number(answers.length)} of ${count(totalAnswers, "answer")}`,
    comments < totalComments && `${number(comments)} of ${count(totalComments, "comment")}`,
  ].filter(Boolean);
  return parts.length > 0 && el("p", { class: "banner" }, `This page shows ${parts.join(" and ")}. `,
    question?.url && outsideLink(question.url, "Read the rest on its site."));
}
