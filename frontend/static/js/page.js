/** What every page loads. */

import { reloadOnReturn } from "./back-forward.js";
import { followInbox } from "./discussion/inbox.js";
import { helpForms } from "./forms.js";
import { keepRegionsLive } from "./live-regions.js";
import { followJobs } from "./job-progress.js";
import { sendUnsentEdits } from "./unsent-edits.js";
import "./link-diagram.js";

followJobs();
helpForms();
keepRegionsLive();
followInbox();
reloadOnReturn();
sendUnsentEdits();
