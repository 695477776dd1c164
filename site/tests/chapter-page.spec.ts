// The chapter as a page: on a phone, without scripts, on paper and offline.
import { figure } from "./chapter-figure";
import { distURL, expect, expectAccessible, test } from "./fixtures";

const ELEMENTS = "[data-page=chapter] :is(avl-tree, avl-experiment, avl-exercise)";
const unsettled = (page) => page.locator("section > :not(.settled, script)");
const allReady = (page) => page.locator(ELEMENTS).evaluateAll((all) => Promise.all(all.map((it) => it.ready)));

// Going over the whole chapter takes seconds, so the second time is a soak.
for (const [width, colorScheme, tag] of [
  [360, "dark", []],
  [1100, "light", "@soak"],
]) {
  test.describe(`${width} px wide, ${colorScheme}`, () => {
    test.use({ viewport: { width, height: 800 }, colorScheme });

    test("nothing fails, shifts, overflows or breaks WCAG 2.2 AA", { tag }, async ({ page }) => {
      test.slow();
      await page.addInitScript(() => {
        window.errors = [];
        addEventListener("avl-error", (event) => errors.push(event.detail.message));
        window.shifts = [];
        new PerformanceObserver((list) => shifts.push(...list.getEntries().map(({ value }) => value))).observe({
          type: "layout-shift",
        });
        // The engine is held back until the figures have been measured without it.
        const released = new Promise((resolve) => (window.release = resolve));
        const { postMessage } = Worker.prototype;
        Worker.prototype.postMessage = function (...message) {
          released.then(() => postMessage.apply(this, message));
        };
      });
      await page.goto(distURL("index.html"));
      // Until the reader leaves the top, what is out of sight is not laid out.
      await page.mouse.wheel(0, 3000);
      await expect(unsettled(page)).toHaveCount(0, { timeout: 30_000 });
      await page.evaluate(() => {
        window.first = [...document.querySelectorAll("figure, avl-exercise")].map((it) => [it, it.offsetHeight]);
        release();
      });
      await allReady(page);
      const moved = await page.evaluate(() =>
        first.map(([it, height]) => [it.id || it.kind, it.offsetHeight - height]),
      );
      expect.soft(await page.evaluate(() => shifts)).toEqual([]);
      expect(moved.length).toBeGreaterThan(20);
      expect.soft(moved.filter(([, by]) => by !== 0)).toEqual([]);
      expect(await page.evaluate(() => errors)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      await expectAccessible(page);
    });

    test.describe("without scripts", () => {
      test.use({ javaScriptEnabled: false });

      test("every figure has a picture or a table, in the page's colours", async ({ page }) => {
        await page.goto(distURL("index.html"));
        const shown = (selector, child) =>
          page
            .locator(selector)
            .evaluateAll((all, it) => all.map((one) => one.querySelector(it)?.clientHeight > 15), child);
        for (const [selector, child, least] of [
          ["avl-tree", "svg", 8],
          ["avl-experiment", "table", 3],
          ["avl-exercise", "p", 4],
        ]) {
          const found = await shown(selector, child);
          expect(found.length).toBeGreaterThanOrEqual(least);
          expect(found).not.toContain(false);
        }
        await expect(page.getByRole("button", { name: /Delete the shallow/ })).toBeHidden();
        expect(await page.locator("main").innerText()).not.toMatch(/\$|\{\{|\\|Press /);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);

        // No colour of the dark theme is one of an export's, so there any that is left has been missed.
        const kept = await page.evaluate(() => {
          const probe = document.createElement("i").style;
          const colours = ["fill", "stroke"].flatMap((paint) =>
            [...document.querySelectorAll(`.still [${paint}^="#"]`)].flatMap((it) => {
              probe.color = it.getAttribute(paint);
              return getComputedStyle(it)[paint] === probe.color ? `${paint} ${it.getAttribute(paint)}` : [];
            }),
          );
          return [...new Set(colours)];
        });
        if (colorScheme === "dark") expect(kept).toEqual([]);
        else expect(kept).toContain("fill #1C2128");
      });
    });
  });
}

test("printed without scrolling, every tree has a picture and every experiment has its figures", async ({ page }) => {
  await page.goto(distURL("index.html"));
  await page.locator("avl-tree").evaluateAll((all) => Promise.all(all.map((tree) => tree.ready)));
  await page.emulateMedia({ media: "print" });
  for (const each of await page.locator("figure:has(> avl-tree)").all()) {
    await expect(each.locator('[part~="node"], .printed svg').filter({ visible: true }).first()).toBeVisible();
  }
  await expect(page.locator("#figure-types .printed").getByText("Type R")).toBeVisible();
  await expect(page.locator("#figure-adversary avl-experiment > table")).toBeVisible();
  await expect(page.getByRole("button", { name: /Delete the shallow/ })).toBeHidden();
});

test("figures out of sight wait behind their pictures, and can be found, printed and reached", async ({ page }) => {
  // No time is ever idle, so nothing settles before the reader moves.
  await page.addInitScript(() => (window.requestIdleCallback = () => {}));
  await page.goto(distURL("index.html"));
  expect(await page.evaluate(() => window.find("Where we depart from the preprint"))).toBe(true);
  await page.goto("about:blank");
  await page.goto(distURL("index.html"));
  const last = page.locator("#figure-inward avl-tree");
  const heading = page.getByRole("heading", { name: "The bill" });
  await heading.evaluate((heading) => heading.scrollIntoView({ block: "center" }));
  // All that is above the reader settles, and a screen more at least, but not the whole chapter in one go.
  const room = () => unsettled(page).evaluateAll(([first]) => first.getBoundingClientRect().top / innerHeight);
  await expect.poll(room).toBeGreaterThan(2);
  await expect(heading).toBeInViewport();
  const top = await heading.evaluate((heading) => heading.getBoundingClientRect().top);
  await page.evaluate(() => scrollBy({ top: 1500, behavior: "instant" }));
  await expect.poll(room).toBeGreaterThan(2);
  expect(await heading.evaluate((heading) => heading.getBoundingClientRect().top)).toBeCloseTo(top - 1500, 0);
  await expect(last.getByRole("img", { name: /^An AVL tree/ })).toBeAttached();
  await page.evaluate(() => scrollTo(0, 0));
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  for (const each of await page.locator("figure:has(> avl-tree)").all()) {
    await expect(each.locator('[part~="node"], .still svg').filter({ visible: true }).first()).toBeVisible();
  }
  await page.emulateMedia({ media: "screen" });
  await expect(last.locator('[part~="node"]')).toHaveCount(0);
  await last.scrollIntoViewIfNeeded();
  await expect(last.locator('[part~="node"]').first()).toBeInViewport();
});

for (const file of ["index.html", "avl-lab-offline.html"]) {
  test(`in ${file}, links lead within the chapter, to the other pages and back`, async ({ page }) => {
    const requests = [];
    page.on("request", (request) => request.url().startsWith("http") && requests.push(request.url()));
    await page.goto(distURL(file));
    const ids = await page.locator("body").evaluate((body) => [...body.querySelectorAll("[id]")].map((it) => it.id));
    expect(ids).toEqual([...new Set(ids)]);
    const targets = await page.locator('[data-page=chapter] a[href^="#"]').evaluateAll((all) => all.map((a) => a.hash));
    expect(targets.filter((hash) => !/^#(playground|lab)\b/.test(hash) && !ids.includes(hash.slice(1)))).toEqual([]);

    await page.getByRole("link", { name: "Why the trap resets" }).click();
    await expect(page.getByRole("heading", { name: "Why the trap resets" })).toBeInViewport();

    const onward = page.locator("#figure-tall .onward");
    await onward.click();
    await expect(page.locator("[data-page=playground] avl-tree")).toHaveAttribute("script", "expensive 6 middle=tall");
    await page.goBack();
    await expect(onward).toBeInViewport();
    await figure(page, "tall").run("Delete and reinsert");
    await expect(page.locator("#figure-tall avl-controls output")).toHaveText("1");

    await page.locator("#figure-rules .onward").click();
    await expect(page.locator("[data-page=lab] avl-experiment")).toHaveAttribute("rules", "avl wavl red-black");
    expect(requests).toEqual([]);
  });
}
