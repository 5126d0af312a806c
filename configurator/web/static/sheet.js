// A whole sheet. The browser holds the files and sends them with each request; the server keeps none.

import { Latest, ask, byId, element, swap } from "./requests.js";

const form = byId("sheet-options");
const readings = new Latest();
let files = [];
let shownRequest;

function say(message, className = "") {
  byId("sheet-status").replaceChildren(element("span", className, message));
}

function outdate(message) {
  readings.cancel();
  byId("sheet-answer").setAttribute("aria-busy", "true");
  say(message);
}

function fail(message) {
  byId("sheet-answer").replaceChildren();
  say(message, "error");
}

function send() {
  const body = new FormData(form);
  body.delete("shown");
  for (const file of files) body.append("file", file);
  outdate(`Checking ${files.map((file) => file.name).join(", ")}…`);
  const show = (markup) => {
    shownRequest = body;
    swap(markup);
  };
  readings.send("desk/sheet", { method: "POST", body }, show, fail);
}

export async function upload(chosen) {
  outdate("Reading…");
  byId("sheet-answer").replaceChildren();
  files = chosen;
  try {
    // A copy, so that the workbook is of the sheet that was shown, whatever happens to the file.
    const copies = chosen.map(async (file) => new File([await file.arrayBuffer()], file.name));
    const copied = await Promise.all(copies);
    if (files !== chosen) return;
    files = copied;
    send();
  } catch {
    if (files === chosen) fail("This cannot be read. Is it a folder, or open in another program?");
  }
}

async function download(button) {
  button.ariaDisabled = "true";
  say("Writing the workbook…");
  try {
    const response = await ask("api/batch?format=xlsx", { method: "POST", body: shownRequest });
    const name = response.headers.get("Content-Disposition").split("UTF-8''")[1];
    const link = document.createElement("a");
    link.download = decodeURIComponent(name);
    link.href = URL.createObjectURL(await response.blob());
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    say(`Downloaded ${link.download}.`);
  } catch (error) {
    say(error.message, "error");
  }
  button.ariaDisabled = null;
}

form.addEventListener("input", ({ target }) => {
  if (target.matches("textarea")) outdate("The options have changed: press “Read again”.");
});
form.addEventListener("change", ({ target }) => {
  if (!target.matches("select")) return;
  // A mapping goes by the header, which several tables may share.
  for (const other of form.querySelectorAll("[data-header]")) {
    if (other.dataset.header === target.dataset.header) other.value = target.value;
  }
  send();
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  send();
});
form.addEventListener("click", ({ target }) => {
  const isReady = !target.closest("[aria-busy], [aria-disabled]");
  if (target.id === "download" && isReady) download(target);
});
