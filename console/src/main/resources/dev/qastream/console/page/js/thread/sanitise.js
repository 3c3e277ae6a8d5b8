// The only way from markup to elements. The page's security policy trusts DOMPurify alone.

import DOMPurify from "/vendor/dompurify/dist/purify.es.mjs";

const STRICT = { ALLOW_DATA_ATTR: false, ALLOW_ARIA_ATTR: false, RETURN_DOM_FRAGMENT: true };

const POST = {
  ...STRICT,
  ALLOWED_TAGS: [
    "a", "b", "blockquote", "br", "code", "dd", "del", "div", "dl", "dt", "em", "h1", "h2", "h3", "h4",
    "h5", "h6", "hr", "i", "img", "kbd", "li", "ol", "p", "pre", "s", "strike", "strong", "sub", "sup",
    "table", "tbody", "td", "th", "thead", "tr", "ul",
  ],
  ALLOWED_ATTR: ["alt", "colspan", "href", "rowspan", "src", "start", "title"],
};

const TOKENS = { ...STRICT, ALLOWED_TAGS: ["span"], ALLOWED_ATTR: ["class"] };

/** The fragment belongs to a document that loads nothing, until it is put on the page. */
export const sanitisePost = (html) => DOMPurify.sanitize(html, POST);

export const sanitiseTokens = (html) => DOMPurify.sanitize(html, TOKENS);
