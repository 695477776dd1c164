// For tests that need no page load of their own. They take turns in a page whose engine is running already.
import { test as base, blankURL, distURL, expectNoErrors, pageHTML } from "./fixtures";

export { test as freshTest } from "./fixtures";

/** Takes away what a test wrote into the page. `own` names the globals that were there before. */
function wipe(own) {
  // Opening a document also removes the listeners on it and on its window.
  document.open();
  document.close();
  for (const name of Object.keys(window)) if (!own.includes(name) && !name.startsWith("__")) delete window[name];
}

export const test = base.extend({
  /** Gives the worker's page for a screen with touch or without. Playwright runs no fresh test in such a worker. */
  sharedPage: [
    async ({ browser }, use) => {
      const pages = new Map();
      await use(async (hasTouch) => {
        if (!pages.has(hasTouch)) {
          const page = await browser.newPage({ hasTouch });
          await page.goto(blankURL);
          await page.addScriptTag({ url: distURL("avl-lab.js") });
          pages.set(hasTouch, page);
        }
        return pages.get(hasTouch);
      });
    },
    { scope: "worker" },
  ],

  page: async ({ sharedPage, hasTouch, viewport, colorScheme, reducedMotion }, use) => {
    const page = await sharedPage(hasTouch);
    await page.setViewportSize(viewport);
    await page.emulateMedia({ media: null, forcedColors: "none", colorScheme, reducedMotion });
    await page.mouse.move(0, 0);
    const own = await page.evaluate(() => Object.keys(window));
    await expectNoErrors(page, async () => {
      await use(page);
      await page.evaluate(wipe, own);
    });
  },

  /** Writes the body into the page. Its scripts run, but the page is not loaded again. */
  open: async ({ page, prelude }, use) => {
    await use(async (body, options) => {
      if (options) throw new Error("A page with a head of its own needs freshTest.");
      await page.setContent(pageHTML(body, `<script>${prelude}</script>`));
    });
  },
});
