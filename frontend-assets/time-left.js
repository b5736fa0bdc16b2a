// Warns two minutes before a sign-in ends, and leaves the page when it has. Tabs share their last use.

const WARNING_MS = 2 * 60 * 1000;
const loadedAt = Date.now();
const limits = { ...document.getElementById("time-left")?.dataset };
let usedAt = loadedAt;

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
  const idleEnd = lastUse() + limits.idle * 1000;
  const absoluteEnd = loadedAt + limits.absolute * 1000;
  const left = Math.min(idleEnd, absoluteEnd) - Date.now();
  if (!dialog) return;
  dialog.classList.toggle("final", absoluteEnd <= idleEnd);
  if (left < -20_000) {
    // By now the server has ended it too, so asking for this page leads through sign-in and back.
    location.reload();
  } else if (left > WARNING_MS) {
    dialog.close();
    delete dialog.dataset.shown;
  } else if (!dialog.dataset.shown) {
    dialog.dataset.shown = "true";
    dialog.showModal();
  }
}

if (limits.idle) {
  document.addEventListener("htmx:afterRequest", (event) => event.detail.successful && lastUse(Date.now()));
  setInterval(watchTime, 1000);
}
