// A code block with its language, its colours and a copy button.

import { el, put } from "../dom.js";
import { announce } from "../states.js";
import { sanitiseTokens } from "./sanitise.js";

/** Longer code stays plain: highlighting runs on the page's own thread. */
const MAX_HIGHLIGHTED_CHARS = 20_000;

/** Stack Overflow's tags whose grammar highlight.js names differently. */
const GRAMMARS = new Map(Object.entries({
  "assembly": "x86asm", "batch-file": "dos", "f#": "fsharp", "mysql": "sql", "objective-c": "objectivec",
  "plsql": "sql", "postgresql": "sql", "shell": "bash", "tsql": "sql", "vb.net": "vbnet", "vba": "vbnet",
  "xaml": "xml", "xslt": "xml",
}));

/** Grammars outside highlight.js's main file, fetched when a post needs one. */
const EXTRA_GRAMMARS = new Set([
  "awk", "clojure", "cmake", "dart", "delphi", "dockerfile", "dos", "elixir", "erlang", "fortran", "fsharp",
  "groovy", "haskell", "julia", "latex", "lisp", "matlab", "nginx", "nix", "ocaml", "powershell", "prolog",
  "scala", "scheme", "tcl", "vbscript", "vim", "x86asm",
]);

export function codeBlock(text, language) {
  const code = el("code", {}, text.replace(/\n+$/, ""));
  if (language && text.length <= MAX_HIGHLIGHTED_CHARS) {
    highlight(code, GRAMMARS.get(language) ?? language).catch(console.warn);
  }
  return el("div", { class: "code" },
    el("div", { class: "code-bar" },
      el("span", {}, language),
      el("button", { onclick: (event) => copy(code, event.currentTarget) }, "Copy")),
    el("pre", {}, code));
}

async function highlight(code, language) {
  if (EXTRA_GRAMMARS.has(language)) {
    await import(`/vendor/highlightjs/languages/${language}.min.js`);
  }
  if (hljs.getLanguage(language)) {
    put(code, sanitiseTokens(hljs.highlight(code.textContent, { language }).value));
  }
}

async function copy(code, button) {
  let copied = true;
  try {
    await navigator.clipboard.writeText(code.textContent);
  } catch {
    // Plain HTTP on another machine has no clipboard API.
    getSelection().selectAllChildren(code);
    copied = document.execCommand("copy");
  }
  button.textContent = copied ? "Copied" : "Press Ctrl+C";
  announce(button.textContent);
  setTimeout(() => (button.textContent = "Copy"), 2000);
}
