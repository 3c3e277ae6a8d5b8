// What a view shows in place of its content: loading, empty and failed.

import { el } from "./dom.js";

const HEADLINES = {
  0: "No connection",
  400: "That search cannot be run",
  401: "The token was not accepted",
  404: "Not found",
  503: "Search is unavailable",
};

export function loading() {
  return el("div", { class: "skeleton", role: "progressbar", "aria-label": "Loading" },
    [1, 2, 3, 4].map(() => el("div")));
}

export function notice(headline, ...content) {
  return el("section", { class: "card notice" }, el("h1", {}, headline), content);
}

export function failure(error, retry) {
  const title = HEADLINES[error.status] ?? "Something went wrong";
  const actions = {
    400: el("button", { onclick: () => document.getElementById("help").showModal() }, "Show the syntax"),
    404: el("a", { class: "button", href: "/" }, "Go to search"),
  };
  const action = actions[error.status];
  const content = notice(title, el("p", {}, error.message),
    action ?? el("button", { onclick: retry }, "Try again"));
  content.setAttribute("role", "alert");
  content.classList.add(action ? "warn" : "bad");
  return { title, content };
}

/** Tells a screen reader what changed. */
export function announce(text) {
  document.getElementById("announcer").textContent = text;
}
