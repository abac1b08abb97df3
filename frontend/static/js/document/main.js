/** The page on which a document's pairs are checked and repaired. */

import { required } from "../dom.js";
import { Review } from "./review.js";

new Review(
  required(".document"),
  JSON.parse(required("#bootstrap").textContent ?? ""),
  document.body,
);
