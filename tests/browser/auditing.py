"""What every page must be: accessible, no wider than a phone, and free of users' markup."""

from tests.support.processes import CHECKOUT

AXE = CHECKOUT / "node_modules/axe-core/axe.min.js"

# One token, which also breaks out of an attribute or a script.
MARKUP = "\"'></script><img/src='x'/onerror='alert(1)'>"

SERIOUS = """async (options) => {
  // Lets the page answer a new size or theme, and finish any change of colour.
  await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
  for (const each of document.getAnimations()) if (each instanceof CSSTransition) each.finish();
  // Preloading copies stylesheets into the page, which our policy forbids.
  const { violations } = await axe.run({ ...options, preload: false, resultTypes: ["violations"] });
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id} at ${nodes.slice(0, 3).map((node) => node.target)}`);
}"""
BY_COLOUR_OR_SIZE = ["color-contrast", "link-in-text-block", "scrollable-region-focusable"]
LAPTOP, PHONE = {"width": 1280, "height": 720}, {"width": 390, "height": 844}


def faults_of(page):
    """Looks in light on a laptop's screen, then in dark on a phone's."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE.read_text())
    faults = page.evaluate(SERIOUS, {})
    page.emulate_media(color_scheme="dark")
    page.set_viewport_size(PHONE)
    faults += [f"dark: {each}" for each in page.evaluate(SERIOUS, {"runOnly": BY_COLOUR_OR_SIZE})]
    if page.evaluate("document.documentElement.scrollWidth") > PHONE["width"]:
        faults.append("wider than a phone")
    page.emulate_media(color_scheme="light")
    page.set_viewport_size(LAPTOP)
    if page.locator("img[onerror]").count():
        faults.append("a user's text became markup")
    return faults
