// Calls to the server. docs/workbench.md describes the routes.

const unreachable = { message: "the server does not answer", hint: "start semlab serve again, then run" };

// call gives the route's answer, or else {problem}.
export async function call(route, options) {
  try {
    const response = await fetch(`api/${route}`, options);
    const isJSON = response.headers.get("Content-Type") === "application/json";
    return isJSON ? await response.json() : { problem: { message: await response.text() } };
  } catch {
    return { problem: unreachable };
  }
}

// A Route has one request under way at most. A new one aborts the last, and so stops its run.
export class Route {
  #name;
  #latest = new AbortController();

  constructor(name) {
    this.#name = name;
  }

  abort() {
    this.#latest.abort();
  }

  // ask gives null if the request was aborted.
  async ask(request) {
    this.abort();
    const { signal } = (this.#latest = new AbortController());
    const headers = { "Content-Type": "application/json" };
    const answer = await call(this.#name, { method: "POST", headers, body: JSON.stringify(request), signal });
    return signal.aborted ? null : answer;
  }
}
