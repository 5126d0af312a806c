// Talking to the server. All markup is made there; the scripts only put it in its place.

export const byId = (id) => document.getElementById(id);

export function element(tag, className, text) {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

/** The response, or an error whose message is meant for the user. */
export async function ask(url, options) {
  const response = await fetch(url, options).catch(() => {
    throw new Error("The server does not answer. Is the configurator still running?");
  });
  if (response.ok) return response;
  const refusal = await response.json().catch(() => ({}));
  const reasons = refusal.errors?.map((error) => error.text).join(" ");
  throw new Error(reasons || `The server failed (status ${response.status}).`);
}

/** Requests of which only the latest counts, whatever order the answers come in. */
export class Latest {
  #controller = new AbortController();

  cancel() {
    this.#controller.abort();
  }

  async send(url, options, onMarkup, onError) {
    this.cancel();
    const { signal } = (this.#controller = new AbortController());
    try {
      const markup = await (await ask(url, { ...options, signal })).text();
      if (!signal.aborted) onMarkup(markup);
    } catch (error) {
      if (!signal.aborted) onError(error.message);
    }
  }
}

/** Puts each element of the markup where its id is, keeping the focus and the open folds. */
export function swap(markup) {
  const focused = document.activeElement;
  const parts = new DOMParser().parseFromString(markup, "text/html").body.children;
  for (const part of [...parts]) {
    const old = byId(part.id);
    for (const fold of part.querySelectorAll("details[id]:not([data-insist])")) {
      fold.open = byId(fold.id)?.open ?? fold.open;
    }
    // A live region is heard only if it stays in the page.
    if ("keep" in part.dataset) old.replaceChildren(...part.childNodes);
    else old.replaceWith(part);
  }
  if (!focused.isConnected) byId(focused.id)?.focus({ preventScroll: true });
}
