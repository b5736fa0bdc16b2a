// Every page works without this file. It only keeps htmx steps as clear as whole page loads are.

document.documentElement.classList.add("scripted");

function tell(problem) {
  const toast = document.getElementById("toast");
  toast.textContent = problem ? toast.dataset[problem] : "";
  toast.hidden = !problem;
}

document.addEventListener("htmx:beforeRequest", () => tell(null));
document.addEventListener("htmx:responseError", (event) => tell(event.detail.xhr.getResponseHeader("Kapcsolat-Refusal") ?? "failed"));
document.addEventListener("htmx:sendError", () => tell("offline"));
document.addEventListener("htmx:timeout", () => tell("offline"));

// htmx gives focus back to a control that is still there. If it has gone, focus goes to what replaced it.
document.addEventListener("htmx:afterSettle", (event) => {
  const polled = !event.detail.requestConfig?.triggeringEvent;
  if (!polled && document.activeElement === document.body) {
    const replacement = event.target === document.body ? document.getElementById("main") : event.target;
    replacement.tabIndex = -1;
    replacement.focus({ preventScroll: true });
  }
});

// htmx would take a click that asks for a new tab.
document.addEventListener("click", (event) => {
  if ((event.ctrlKey || event.metaKey || event.shiftKey) && event.target.closest("a[hx-get]")) event.stopPropagation();
}, true);

// A form that takes the password renews the sign-in's cookie, which a double tap would lose with the first answer.
let lastSent = -Infinity;
document.addEventListener("submit", (event) => {
  if (event.defaultPrevented || !event.target.querySelector("[autocomplete=current-password]")) return;
  if (event.timeStamp - lastSent < 2000) event.preventDefault();
  else lastSent = event.timeStamp;
});

// Where a page answers a form, Back and Reload fetch the form with what was typed, and do not send it again.
history.replaceState(history.state, "", document.body.dataset.address ?? location.href);

document.querySelectorAll("body.viewing main form[method=post] :is(input, select, textarea)").forEach((control) => (control.disabled = true));

document.getElementById("print")?.addEventListener("click", () => print());

// A page that Back restores from the browser's memory may outlive the sign-in that showed it.
window.addEventListener("pageshow", (event) => {
  if (event.persisted) {
    location.reload();
  }
});
