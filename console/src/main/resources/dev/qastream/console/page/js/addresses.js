// The page's own addresses. All of a view's state is in its address, so it can be shared.

export const THREADS = "/threads/";

export function searchAddress(parameters) {
  const query = queryString(parameters);
  return query ? `/?${query}` : "/";
}

export function threadAddress(id) {
  return THREADS + id.split("/").map(encodeURIComponent).join("/");
}

/** Leaves out parameters that are empty. */
export function queryString(parameters) {
  return new URLSearchParams(Object.entries(parameters).filter(([, value]) => value)).toString();
}
