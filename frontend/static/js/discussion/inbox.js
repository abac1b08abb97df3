/** Keeps the top bar's unread count up to date. */

import { request } from "../api.js";
import { inTime, poll } from "./polling.js";

const POLL_MS = 10_000;

export function followInbox() {
  const badge = document.getElementById("unread-count");
  if (!badge) return;
  const recount = poll(
    async () => {
      const { count } = await request("GET", "/api/v1/inbox/unread/", null, inTime());
      badge.textContent = String(count);
      badge.hidden = !count;
    },
    () => POLL_MS,
  );
  document.addEventListener("notices-read", recount);
}
