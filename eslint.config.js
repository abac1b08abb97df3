import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".venv*/", "build/", "data/", "dist/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Users' text must stay text: build nodes with el().",
        })),
      ],
    },
  },
  {
    files: ["frontend/**/*.js"],
    // The editor's model is pure: with no browser globals, touching the page is an error.
    ignores: ["frontend/static/js/editor/model/**"],
    languageOptions: { globals: globals.browser },
  },
  { files: ["tests/**/*.js"], languageOptions: { globals: globals.node } },
];
