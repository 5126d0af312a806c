// The search for the driven machine, after the ARIA pattern for an editable combobox.
// The listeners sit on the form, because pasting replaces the box.

import { Latest, byId, swap } from "./requests.js";

const form = byId("inquiry");
const searches = new Latest();
const box = () => byId("field-application");
const list = () => byId("applications");
const options = () => [...list().querySelectorAll("[data-value]")];

function setOpen(isOpen) {
  if (!isOpen) searches.cancel();
  list().hidden = !isOpen;
  box().setAttribute("aria-expanded", isOpen);
  box().removeAttribute("aria-activedescendant");
}

function search(words) {
  const open = (markup) => {
    swap(markup);
    setOpen(true);
    list().scrollTop = 0;
  };
  box().removeAttribute("aria-activedescendant");
  const url = `desk/applications?${new URLSearchParams({ q: words })}`;
  searches.send(url, {}, open, () => setOpen(false));
}

function active() {
  return byId(box().getAttribute("aria-activedescendant"));
}

function move(step) {
  const all = options();
  const from = all.indexOf(active());
  const next = all.at(from < 0 && step < 0 ? -1 : (from + step) % all.length);
  if (!next) return;
  for (const option of all) option.setAttribute("aria-selected", option === next);
  box().setAttribute("aria-activedescendant", next.id);
  next.scrollIntoView({ block: "nearest" });
}

function choose(option) {
  box().value = option.dataset.value;
  setOpen(false);
  form.dispatchEvent(new Event("input"));
}

form.addEventListener("input", (event) => {
  if (event.target === box()) search(box().value);
});
form.addEventListener("focusout", (event) => {
  if (event.target === box()) setOpen(false);
});
form.addEventListener("keydown", (event) => {
  if (event.target !== box()) return;
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step || event.key === "Enter") event.preventDefault();
  if (step && list().hidden) search(box().value);
  else if (step) move(step);
  else if (["Enter", "Tab"].includes(event.key) && active()) choose(active());
  else if (["Enter", "Escape"].includes(event.key)) setOpen(false);
});
// Keeps the focus in the box, so that the list is still there for the click.
form.addEventListener("mousedown", (event) => {
  if (list().contains(event.target)) event.preventDefault();
});
form.addEventListener("click", (event) => {
  const option = event.target.closest("[role=option][data-value]");
  if (option) choose(option);
  else if (event.target === box() && !box().value) search("");
});
