// Shortcuts. Views mark what j and k step through with a data-step attribute.

export function listenToKeys(query, help) {
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing || help.open) {
      return;
    }
    const inResults = event.target.matches("a[data-step]");
    const actions = event.target === query
      ? { ArrowDown: () => step(1), Escape: () => query.blur() }
      : {
          "/": () => { query.focus(); query.select(); },
          "?": () => help.showModal(),
          j: () => step(1),
          k: () => step(-1),
          ArrowDown: inResults && (() => step(1)),
          ArrowUp: inResults && (() => step(-1) || query.focus()),
        };
    if (actions[event.key]) {
      event.preventDefault();
      actions[event.key]();
    }
  });
}

/** Moves the focus, and tells whether there was somewhere to move it to. */
function step(direction) {
  const stops = [...document.querySelectorAll("[data-step]")];
  const next = stops[stops.findIndex((stop) => stop.contains(document.activeElement)) + direction];
  next?.focus({ preventScroll: true });
  next?.scrollIntoView({ block: next.matches("a") ? "center" : "start" });
  return Boolean(next);
}
