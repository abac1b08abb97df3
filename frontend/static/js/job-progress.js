/** Keeps the progress bar of each running job up to date, and reloads the page when one ends. */

import { ApiError, request } from "./api.js";
import { required } from "./dom.js";

const POLL_MS = 700;

export function followJobs() {
  let hasTyped = false;
  document.addEventListener("input", () => (hasTyped = true));
  for (const element of document.querySelectorAll("[data-job]")) {
    // A reload would lose what the person is typing.
    follow(element).then(() => hasTyped || location.reload());
  }
}

/** @param {Element} element */
async function follow(element) {
  const bar = /** @type {HTMLProgressElement} */ (required("progress", element));
  const state = required("[data-job-state]", element);
  for (;;) {
    try {
      const job = await request("GET", element.getAttribute("data-job") ?? "");
      bar.value = job.total ? job.done / job.total : 0;
      state.textContent = describe(job);
      if (job.status !== "queued" && job.status !== "running") return;
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      state.textContent = error.message;
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

/** @param {{status: string, done: number, total: number}} job */
function describe({ status, done, total }) {
  if (status === "queued") return "Waiting for a worker…";
  if (status !== "running") return status[0].toUpperCase() + status.slice(1);
  return total ? `${Math.floor((100 * done) / total)}% done` : "Working…";
}
