// Light or dark: the system's choice, until the reader picks the other.

const KEY = "qastream.theme";

export function offerThemes(button) {
  const root = document.documentElement;
  root.dataset.theme = withStorage((storage) => storage.getItem(KEY)) ?? "";
  button.addEventListener("click", () => {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    const next = (root.dataset.theme || system) === "dark" ? "light" : "dark";
    root.dataset.theme = next === system ? "" : next;
    withStorage((storage) => storage.setItem(KEY, root.dataset.theme));
  });
}

/** A browser that blocks site data throws on any use of its storage. */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}
