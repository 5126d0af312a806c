// One inquiry: the paste box, the form and the answer.

import { Latest, byId, element, swap } from "./requests.js";

const TYPING_PAUSE_MS = 150;
const form = byId("inquiry");
const pasted = byId("pasted");
const answers = new Latest();
let timer;

/** From the first keystroke on, what is shown is no longer the answer to the form. */
function outdate() {
  clearTimeout(timer);
  answers.cancel();
  byId("answer").setAttribute("aria-busy", "true");
  byId("status").replaceChildren();
  // A stale suggestion would catch the next Tab, and the figure typed after it.
  for (const button of form.querySelectorAll(".note button")) button.tabIndex = -1;
}

function show(markup) {
  form.inert = false;
  swap(markup);
  for (const note of form.querySelectorAll(".note")) {
    const control = form.elements[note.dataset.for];
    const wasInvalid = control.hasAttribute("aria-invalid");
    control.ariaInvalid = "invalid" in note.dataset ? "true" : null;
    if (control.ariaInvalid && !wasInvalid) unfold(control);
  }
  history.replaceState(null, "", location.pathname + byId("answer").dataset.link);
}

function fail(message, retryLabel = "Try again") {
  form.inert = false;
  const panel = element("div", "panel verdict invalid", "");
  const retry = element("button", "", retryLabel);
  retry.addEventListener("click", refresh);
  panel.append(element("h2", "", "No answer"), element("p", "error", message), retry);
  byId("answer").replaceChildren(panel);
  byId("answer").removeAttribute("aria-busy");
  byId("status").textContent = `No answer. ${message}`;
}

function refresh() {
  outdate();
  const body = new URLSearchParams(new FormData(form));
  answers.send("desk/answer", { method: "POST", body }, show, fail);
}

/** Fills the form from the paste box, or from a file that holds one message. */
export function read(file) {
  const note = byId("paste-note");
  if (file) pasted.value = "";
  else if (!pasted.value.trim()) {
    note.replaceChildren(element("p", "asked", "There is no text to read yet."));
    return;
  }
  outdate();
  note.replaceChildren();
  // A keystroke now would cancel the reading, and with it the reader's questions.
  form.inert = true;
  const url = file ? `desk/read?${new URLSearchParams({ name: file.name })}` : "desk/read";
  answers.send(url, { method: "POST", body: file ?? pasted.value }, show, (message) => {
    note.replaceChildren(element("p", "error", message));
    fail("The text was not read, and the form is as it was.", "Answer the form");
  });
}

function unfold(control) {
  control.closest("details")?.setAttribute("open", "");
}

async function copy(text, button) {
  // The clipboard is closed to a page that comes from another computer without encryption.
  const isCopied = await navigator.clipboard?.writeText(text).then(() => true, () => false);
  if (!isCopied) {
    prompt("Copy this:", text);
    return;
  }
  byId("announcement").textContent = "Copied.";
  button.classList.add("copied");
  setTimeout(() => {
    button.classList.remove("copied");
    byId("announcement").textContent = "";
  }, 1500);
}

form.addEventListener("input", ({ target }) => {
  if (target.id === "explain") return;
  outdate();
  timer = setTimeout(refresh, TYPING_PAUSE_MS);
});
form.addEventListener("submit", (event) => event.preventDefault());

byId("paste").addEventListener("submit", (event) => {
  event.preventDefault();
  read();
});
pasted.addEventListener("input", (event) => {
  const isPaste = ["insertFromPaste", "insertFromDrop"].includes(event.inputType);
  const reminder = element("p", "asked", "Not read yet: press “Fill the form”.");
  if (isPaste) read();
  else if (!pasted.value.trim()) byId("paste-note").replaceChildren();
  else if (!byId("paste-note").firstChild?.isEqualNode(reminder)) {
    byId("paste-note").replaceChildren(reminder);
  }
});

byId("desk").addEventListener("click", (event) => {
  const target = event.target.closest("a, button");
  if (!target) return;
  const { field, value, focus, copy: source, copyLink } = target.dataset;
  if (focus) {
    event.preventDefault();
    unfold(byId(focus));
    byId(focus).focus();
  } else if (target.closest("[aria-busy]")) {
    event.preventDefault();
  } else if (field) {
    form.elements[field].value = value;
    form.elements[field].focus();
    refresh();
  } else if (source) {
    copy(byId(source).textContent, target);
  } else if (copyLink !== undefined) {
    copy(new URL(byId("answer").dataset.link, location).href, target);
  }
});
