// The entry point: joins the masthead, the keyboard and the views.

import { searchAddress, THREADS } from "./addresses.js";
import { ApiError } from "./api.js";
import { listenToKeys } from "./keyboard.js";
import { Router } from "./router.js";
import { searchView } from "./search/view.js";
import { offerThemes } from "./theme.js";

const query = document.getElementById("query");
const help = document.getElementById("help");

/** The other views, and the libraries they need, load when first visited. */
const lazy = (load) => async (url, signal) => (await load().catch(unreachable)).default(url, signal);

function unreachable() {
  throw new ApiError(0, "A part of the page did not load. Check that qastream is running, then reload.");
}

function viewFor({ pathname }) {
  if (pathname === "/") return searchView;
  if (/^\/operations\/?$/.test(pathname)) return lazy(() => import("./operations/view.js"));
  if (pathname.startsWith(THREADS)) return lazy(() => import("./thread/view.js"));
  return null;
}

function showAddress(url) {
  if (url.pathname === "/") {
    query.value = url.searchParams.get("q") ?? "";
  }
  for (const link of document.querySelectorAll(".masthead nav a")) {
    link.ariaCurrent = link.pathname === url.pathname ? "page" : null;
  }
}

const router = new Router(document.getElementById("view"), viewFor, showAddress);

document.getElementById("search").addEventListener("submit", (event) => {
  event.preventDefault();
  const sort = new URLSearchParams(location.search).get("sort");
  router.go(searchAddress({ q: query.value.trim(), sort }));
});
document.getElementById("help-open").addEventListener("click", () => help.showModal());

offerThemes(document.getElementById("theme"));
listenToKeys(query, help);
router.start();
if (location.pathname === "/" && !location.search && matchMedia("(pointer: fine)").matches) {
  query.focus();
}
