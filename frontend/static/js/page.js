/** What every page loads. */

import { followJobs } from "./job-progress.js";
import "./link-diagram.js";

followJobs();
