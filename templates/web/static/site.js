// Every page works without this file. It adds live progress, zoom, an early word on oversized uploads,
// and a memory of what a reviewer has typed and not sent.
"use strict";

function follow(notice) {
  async function ask() {
    try {
      const response = await fetch(notice.dataset.progress);
      if (response.status === 404) return;
      const answer = await response.json();
      notice.querySelector("[role=status]").textContent = answer.text;
      if (!answer.waiting) return "stay" in notice.dataset ? notice.remove() : location.reload();
    } catch {
      // The link dropped; the job goes on without us.
    }
    setTimeout(ask, 1500);
  }
  ask();
}

function zoomable(svg, labels) {
  const box = svg.viewBox.baseVal, width = box.width, height = box.height;
  const within = (value, most) => Math.min(Math.max(value, 0), most);
  function move(dx, dy) {
    box.x = within(box.x + dx, width - box.width);
    box.y = within(box.y + dy, height - box.height);
  }
  function zoom(factor, atX = 0.5, atY = 0.5) {
    const share = Math.min(1, Math.max(1 / 32, box.width / width / factor));
    const dx = (box.width - width * share) * atX, dy = (box.height - height * share) * atY;
    box.width = width * share;
    box.height = height * share;
    move(dx, dy);
    svg.classList.toggle("zoomed", share < 1);
  }
  function zoomAt(factor, event) {
    const frame = svg.getBoundingClientRect();
    event.preventDefault();
    zoom(factor, (event.clientX - frame.left) / frame.width, (event.clientY - frame.top) / frame.height);
  }

  const bar = Object.assign(document.createElement("div"), { className: "zoom" });
  for (const [text, label, factor] of [["+", labels.zoomIn, 2], ["−", labels.zoomOut, 0.5], [labels.zoomReset, labels.zoomReset, 0.001]]) {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: text });
    button.setAttribute("aria-label", label);
    button.addEventListener("click", () => zoom(factor));
    bar.append(button);
  }
  svg.before(bar);
  svg.tabIndex = 0;
  svg.addEventListener("dblclick", (event) => zoomAt(2, event));
  // A plain wheel scrolls the page.
  svg.addEventListener("wheel", (event) => event.ctrlKey && zoomAt(event.deltaY < 0 ? 1.25 : 0.8, event));
  svg.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
    const factor = { "+": 2, "-": 0.5 }[event.key];
    if (event.ctrlKey || !(factor || (step && box.width < width))) return;
    event.preventDefault();
    factor ? zoom(factor) : move(step[0] * box.width / 5, step[1] * box.height / 5);
  });
  let held = null;
  svg.addEventListener("pointerdown", (event) => { held = event; svg.setPointerCapture(event.pointerId); });
  svg.addEventListener("lostpointercapture", () => { held = null; });
  svg.addEventListener("pointermove", (event) => {
    if (!held) return;
    const scale = box.width / svg.clientWidth;
    move((held.clientX - event.clientX) * scale, (held.clientY - event.clientY) * scale);
    held = event;
  });
}

// For this tab, this reviewer and this version of the review, so that it never covers a colleague's decision.
function remember(form) {
  const key = form.dataset.draft, fields = [...form.querySelectorAll("select, textarea, input[type=text]")];
  const kept = JSON.parse(sessionStorage.getItem(key) ?? "{}");
  for (const field of fields) field.value = kept[field.name] ?? field.value;
  form.addEventListener("input", () => {
    sessionStorage.setItem(key, JSON.stringify(Object.fromEntries(fields.map((field) => [field.name, field.value]))));
  });
  form.addEventListener("submit", () => sessionStorage.removeItem(key));
}

document.querySelectorAll("[data-progress]").forEach(follow);
for (const svg of document.querySelectorAll(":is(.pressure, .velocity, .fire) > .drawing")) {
  zoomable(svg, svg.closest(".figures").dataset);
}
for (const input of document.querySelectorAll("input[data-most]")) {
  input.addEventListener("change", () => {
    const size = [...input.files].reduce((sum, file) => sum + file.size, 0);
    input.setCustomValidity(size > input.dataset.most * 1e6 ? input.dataset.tooLarge : "");
  });
}
document.querySelectorAll("[data-draft]").forEach(remember);
