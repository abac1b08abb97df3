/** Starts Swagger UI, which the page loads from our own static files. */

import { csrfToken } from "./api.js";
import { required } from "./dom.js";

const container = required("#api-docs");

/** @type {any} */ (window).SwaggerUIBundle({
  domNode: container,
  url: container.dataset.schema,
  /** @param {{headers: Record<string, string>}} request */
  requestInterceptor(request) {
    request.headers["X-CSRFToken"] = csrfToken();
    return request;
  },
});
