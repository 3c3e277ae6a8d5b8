// Builds elements. A string child is always text and never markup, which keeps posts inert.

const SVG = "http://www.w3.org/2000/svg";

/** An HTML element. `onclick` and its like are listeners; null, false and "" are left out. */
export function el(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS(SVG, tag), attributes, children);
}

/** Replaces a node's children, by the same rules as `el`. */
export function put(node, ...children) {
  node.replaceChildren();
  return fill(node, {}, children);
}

/** A link that leaves the console; only its content when the address is not one of the web's. */
export function outsideLink(address, ...children) {
  const href = webAddress(address);
  return href ? el("a", { href, rel: "nofollow noreferrer" }, children) : el("span", {}, children);
}

/** The absolute form of an http or https address; null for any other. */
export function webAddress(address, base) {
  const url = address ? URL.parse(address, base ?? undefined) : null;
  return url && /^https?:$/.test(url.protocol) ? url.href : null;
}

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      node.addEventListener(name.slice(2), value);
    } else if (isPresent(value)) {
      node.setAttribute(name, value === true ? "" : value);
    }
  }
  for (const child of children.flat(Infinity).filter(isPresent)) {
    node.append(child);
  }
  return node;
}

function isPresent(value) {
  return value !== null && value !== undefined && value !== false && value !== "";
}
