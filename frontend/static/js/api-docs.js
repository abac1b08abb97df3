/** Starts Swagger UI, which the page loads from our own static files. */

import { csrfToken } from "./api.js";
import { required } from "./dom.js";

const container = required("#api-docs");
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

function followTheme() {
  const { classList, dataset } = document.documentElement;
  classList.toggle("dark-mode", dataset.theme ? dataset.theme === "dark" : systemIsDark.matches);
}

followTheme();
addEventListener("themechange", followTheme);
systemIsDark.addEventListener("change", followTheme);

/** @type {any} */ (window).SwaggerUIBundle({
  domNode: container,
  url: container.dataset.schema,
  /** @param {{headers: Record<string, string>}} request */
  requestInterceptor(request) {
    request.headers["X-CSRFToken"] = csrfToken();
    return request;
  },
});
