import { expect } from "./fixtures";
import { freshTest, test } from "./shared-page";

const settings = {
  "avl-tree": { step: 3, script: "insert 1..7", demo: "delete 1 2 3", rule: "wavl", labels: "none", speed: 2 },
  "avl-exercise": { seed: 7, kind: "rebalance" },
  "avl-experiment": { per: "total", measure: "promotions", ranks: [4, 6], name: "pairs", compact: true },
};

/** Gives the page `shown`, which describes an element once it is ready, with the errors fired since the last call. */
async function watch(page) {
  await page.evaluate(() => {
    const errors = [];
    addEventListener("avl-error", (event) => errors.push(event.detail.message));
    window.shown = async (element) => {
      await element.ready;
      const text = element.shadowRoot.textContent;
      return { text, state: element.state, errors: errors.splice(0) };
    };
  });
}

for (const [tag, wanted] of Object.entries(settings)) {
  test(`the order of settings made together on <${tag}> doesn't matter`, async ({ page, open }) => {
    await open("");
    await watch(page);
    const [written, ...assigned] = await page.evaluate(
      async ([tag, entries]) => {
        const add = () => document.body.appendChild(document.createElement(tag));
        const written = add();
        for (const [name, value] of entries) written.setAttribute(name, [value].flat().join(" "));
        const results = [await shown(written)];
        // Each setting comes first once and last once: on a new element, and on one that shows something else.
        for (const first of entries.keys()) {
          for (const used of [false, true]) {
            const element = add();
            if (used) await shown(element);
            for (const [name, value] of [...entries.slice(first), ...entries.slice(0, first)]) element[name] = value;
            results.push(await shown(element));
            element.remove();
          }
        }
        return results;
      },
      [tag, Object.entries(wanted)],
    );
    expect(written.errors).toEqual([]);
    for (const result of assigned) expect(result).toEqual(written);
  });

  test(`null and undefined restore the defaults of <${tag}>`, async ({ page, open }) => {
    await open("");
    await watch(page);
    const [plain, ...restored] = await page.evaluate(
      async ([tag, wanted]) => {
        // Without these there would be no steps to take, and no experiment.
        const { demo, name, ranks, ...optional } = wanted;
        const add = (more) => Object.assign(document.body.appendChild(document.createElement(tag)), more);
        const results = [await shown(add({ demo, name, ranks }))];
        for (const nothing of [undefined, null]) {
          const element = add(wanted);
          await shown(element);
          for (const name of Object.keys(optional)) element[name] = nothing;
          results.push(await shown(element));
        }
        return results;
      },
      [tag, wanted],
    );
    for (const result of restored) expect(result).toEqual(plain);
  });
}

freshTest("properties set before the script loads take effect, on every element", async ({ page, open }) => {
  await open(
    `<avl-tree id="t"></avl-tree><avl-term></avl-term><avl-controls></avl-controls>
    <script>
      Object.assign(t, { step: 2, demo: "insert 1 2 3" });
      for (const element of document.querySelectorAll("avl-term, avl-controls")) element.for = "t";
    </script>
    <script src="avl-lab.js"></script>`,
    { head: "" },
  );
  await expect(page.locator("avl-tree")).toHaveJSProperty("step", 2);
  expect(await page.locator("[for=t]").count()).toBe(2);
});
