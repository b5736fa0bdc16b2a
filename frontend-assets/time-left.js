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
    // By now the server has ended it too, so asking for this page leads through sign-in and back.
    // A reload would offer to send a form again.
    location.replace(location.pathname + location.search);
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
