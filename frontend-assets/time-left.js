// Warns two minutes before a sign-in ends, and leaves the page when it has. Tabs share their last use.

const WARNING_MS = 2 * 60 * 1000;
let usedAt = Date.now();

function lastUse(now) {
  usedAt = now ?? usedAt;
  try {
    usedAt = Math.max(usedAt, Number(localStorage.getItem("kapcsolat-used")));
    localStorage.setItem("kapcsolat-used", usedAt);
  } catch {
    // With storage turned off, each tab goes by its own use.
  }
  return usedAt;
}

// By now the server has ended the sign-in too, so either way leads through the sign-in page and back.
function leave() {
  const resume = document.getElementById("resume");
  const isEdited = (field) => (field.type === "checkbox" || field.type === "radio" ? field.checked !== field.defaultChecked : field.value !== field.defaultValue);
  const forms = [...document.querySelectorAll("main form[method=post]")];
  const unsaved = forms.find((form) => [...form.querySelectorAll("input:not([type=password]), textarea")].some(isEdited))
    ?? (resume.dataset.unsaved === "true" ? forms[0] : null);
  if (!unsaved) return location.replace(location.pathname + location.search);

  // The text waits here, out of sight, for however long the reader is away.
  const form = resume.content.firstElementChild.cloneNode(true);
  for (const [name, value] of new FormData(unsaved)) {
    if (name !== "_csrf" && unsaved.elements[name].type !== "password") {
      form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
    }
  }
  document.getElementById("main").replaceChildren(form);
  form.querySelector("button").focus();
}

function watchTime() {
  const dialog = document.getElementById("time-left");
  if (!dialog) return;
  // Kept on the dialog, because a swap of the whole page brings a new one with new limits.
  dialog.dataset.end ??= Date.now() + dialog.dataset.absolute * 1000;
  const absoluteEnd = Number(dialog.dataset.end);
  const idleEnd = lastUse() + dialog.dataset.idle * 1000;
  const left = Math.min(idleEnd, absoluteEnd) - Date.now();
  dialog.classList.toggle("final", absoluteEnd <= idleEnd);
  if (left < -20_000) {
    dialog.remove();
    leave();
  } else if (left > WARNING_MS) {
    dialog.close();
    delete dialog.dataset.shown;
  } else if (!dialog.dataset.shown) {
    dialog.dataset.shown = "true";
    dialog.showModal();
  }
}

if (document.getElementById("time-left")) {
  document.addEventListener("htmx:afterRequest", (event) => event.detail.successful && lastUse(Date.now()));
  watchTime();
  setInterval(watchTime, 1000);
}
