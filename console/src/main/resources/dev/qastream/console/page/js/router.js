// Shows the view that the address names, and keeps Back, Forward and scroll positions working.

import { put } from "./dom.js";
import { announce, failure, loading } from "./states.js";

/** A quick reply replaces the old view directly, with no flash of the loading state. */
const LOADING_DELAY_MS = 150;

export class Router {
  #outlet;
  #viewFor;
  #onAddress;
  #visit = new AbortController();
  #shown = null;

  /**
   * @param viewFor gives the view of a URL, or null for one that is not the page's. A view is
   *     `async (url, signal) => ({title, content, target?})`; the signal ends with the visit.
   * @param onAddress told of each new URL before its view loads
   */
  constructor(outlet, viewFor, onAddress) {
    this.#outlet = outlet;
    this.#viewFor = viewFor;
    this.#onAddress = onAddress;
  }

  start() {
    history.scrollRestoration = "manual";
    document.addEventListener("click", (event) => this.#follow(event));
    addEventListener("scrollend", () => this.#rememberPlace());
    addEventListener("popstate", () => this.#shown !== here() && this.#show());
    this.#show();
  }

  go(address, from = null) {
    this.#rememberPlace(from);
    history[address === here() ? "replaceState" : "pushState"](null, "", address);
    this.#show();
  }

  #rememberPlace(link = history.state?.link) {
    if (!this.#outlet.hasAttribute("aria-busy")) {
      history.replaceState({ scroll: scrollY, link }, "");
    }
  }

  #follow(event) {
    const link = event.target.closest("a[href]");
    const modified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (link?.origin === location.origin && !link.hash && !modified && this.#viewFor(link)) {
      event.preventDefault();
      this.go(link.pathname + link.search, link.getAttribute("href"));
    }
  }

  async #show() {
    this.#visit.abort();
    const { signal } = (this.#visit = new AbortController());
    const url = new URL(location.href);
    const place = history.state;
    this.#shown = here();
    this.#onAddress(url);
    this.#outlet.setAttribute("aria-busy", "true");
    const timer = setTimeout(() => signal.aborted || put(this.#outlet, loading()), LOADING_DELAY_MS);
    const page = await this.#viewFor(url)(url, signal).catch((error) => failure(error, () => this.#show()));
    clearTimeout(timer);
    if (!signal.aborted) {
      document.title = page.title ? `${page.title} · qastream` : "qastream";
      put(this.#outlet, page.content);
      this.#outlet.removeAttribute("aria-busy");
      announce(this.#outlet.querySelector("h1")?.textContent ?? "");
      this.#settle(page, place);
    }
  }

  /** Back returns to the link that was followed; a new view starts at its top or its target. */
  #settle(page, place) {
    scrollTo(0, place?.scroll ?? 0);
    if (!place) {
      page.target?.scrollIntoView();
    }
    if (!document.activeElement.matches("input")) {
      const followed = place?.link && this.#outlet.querySelector(`a[href="${CSS.escape(place.link)}"]`);
      (followed || page.target || this.#outlet).focus({ preventScroll: true });
    }
  }
}

function here() {
  return location.pathname + location.search;
}
