// The two tabs, and files dropped anywhere on the page.

import "./combobox.js";
import { read } from "./desk.js";
import { byId } from "./requests.js";
import { upload } from "./sheet.js";

const tabs = [...document.querySelectorAll("[role=tab]")];

function choose(chosen) {
  for (const tab of tabs) {
    tab.setAttribute("aria-selected", tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
}

for (const [position, tab] of tabs.entries()) {
  tab.addEventListener("click", () => choose(tab));
  tab.addEventListener("keydown", (event) => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (!step) return;
    const next = tabs.at((position + step) % tabs.length);
    choose(next);
    next.focus();
  });
}

function take(files) {
  const [first] = files;
  if (!first) return;
  // A .txt is a message on the first tab, and a sheet's export on the second.
  const messages = byId("desk").hidden ? /\.eml$/i : /\.(eml|txt)$/i;
  const isMessage = files.length === 1 && messages.test(first.name);
  choose(byId(isMessage ? "tab-desk" : "tab-sheet"));
  if (isMessage) read(first);
  else upload(files);
}

byId("file").addEventListener("change", ({ target }) => {
  choose(byId("tab-sheet"));
  take([...target.files]);
  // Choosing the same file again, after it was edited, must count as a change.
  target.value = "";
});

for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    if (type === "drop") take([...event.dataTransfer.files]);
  });
}
