// <avl-term> and <avl-controls>, in pages that hold nothing of the chapter's.
import { readFileSync } from "node:fs";
import { expect, expectAccessible, projectFile } from "./fixtures";
import { freshTest, test } from "./shared-page";

const examples = [...readFileSync(projectFile("docs/chapter.md"), "utf8").matchAll(/```html\n(.*?)```/gs)];
const lit = (tree) => tree.locator(".lit[data-key]").evaluateAll((all) => all.map((node) => node.dataset.key).sort());
const nodes = (page) => page.locator('[part~="node"]');

test("the manual's button adds a pair at every press, however fast", async ({ open, page }) => {
  await open(examples[0][1]);
  // Still slow enough for the later presses to come while the first pair plays.
  await page.locator("avl-tree").evaluate((tree) => tree.setAttribute("speed", "16"));
  await page.getByRole("button", { name: "Delete the" }).evaluate((button) => [1, 2, 3].map(() => button.click()));
  await expect(page.locator("avl-controls output")).toHaveText("3, 3, 3");
  await page.getByRole("button", { name: "Step back" }).click();
  await expect(page.locator("avl-controls output")).toHaveText("3, 3");
  await expectAccessible(page);
});

test("the manual's fields fill in a script, and their form is never submitted", async ({ open, page }) => {
  await open(`${examples[1][1]}<script>addEventListener("keydown", () => (document.title = "turned"))</script>`);
  await page.getByLabel("Type R").check();
  await page.getByLabel("Rank", { exact: true }).press("ArrowLeft");
  await expect(page.locator("avl-tree")).toHaveAttribute("script", "expensive 2 type=R");
  await expect(nodes(page)).toHaveCount(4);
  await page.locator("form").evaluate((form) => form.requestSubmit());
  await expect(page).toHaveURL(/page\.html$/);
  await expect(page).toHaveTitle("Test");
});

test("checked boxes are joined, and a value may name another field", async ({ open, page }) => {
  await open(`<avl-tree></avl-tree><avl-controls data-script="insert {keys}">
    <input type="checkbox" name="keys" value="1" checked><input type="checkbox" name="keys" value="2">
    <input type="checkbox" name="keys" value="{more}" id="more"><select name="more"><option>7 8</select></avl-controls>`);
  await page.locator("#more").check();
  await expect(page.locator("avl-tree")).toHaveAttribute("script", "insert 1 7 8");
});

test("a step button pauses the tree, and the last one reached is current", async ({ open, page }) => {
  await open(`<avl-controls><button data-step="0">a</button><button data-step="4">b</button></avl-controls>
    <avl-tree script="expensive 8" demo="pairs 9" autoplay speed="4"></avl-tree>`);
  const tree = page.locator("avl-tree");
  await expect(page.locator("button[aria-current=step]")).toHaveText("b");
  await page.getByRole("button", { name: "a", exact: true }).click();
  await expect(page.locator("button[aria-current=step]")).toHaveText("a");
  expect(await tree.evaluate((element) => [element.step, element.playing])).toEqual([0, false]);
});

freshTest("a term lights its own tree under the pointer or the focus, and then restores it", async ({ open, page }) => {
  await open(`<p><avl-term for="2nd" highlight="leaf">leaves</avl-term> <avl-term highlight="root">root</avl-term></p>
    <avl-tree script="1" controls="none"></avl-tree><avl-tree id="2nd" script="4 5 6" highlight="5"></avl-tree>`);
  const [first, second] = await page.locator("avl-tree").all();
  await page.getByText("leaves", { exact: true }).hover();
  await expect.poll(() => lit(second)).toEqual(["4", "6"]);
  await page.mouse.move(0, 0);
  await expect.poll(() => lit(second)).toEqual(["5"]);
  await page.keyboard.press("Tab");
  await expect.poll(() => lit(second)).toEqual(["4", "6"]);
  await page.keyboard.press("Tab");
  await expect.poll(async () => [await lit(first), await lit(second)]).toEqual([["1"], ["5"]]);
  await page.keyboard.press("Tab");
  await expect(first).not.toHaveAttribute("highlight");
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 640 } });

  test("a tapped term stays lit, and brings the drawing into view", async ({ open, page }) => {
    await open(`<p style="margin-bottom: 900px"><avl-term highlight="2">two</avl-term></p>
      <avl-tree script="1 2 3"></avl-tree>`);
    await page.locator("avl-term").tap();
    await expect(page.locator('.lit[data-key="2"]')).toBeInViewport();
  });
});

for (const [markup, message] of [
  ['<avl-term for="gone" id="it">x</avl-term>', "<avl-term> finds no <avl-tree> with the id “gone”."],
  ['<avl-controls for="gone"><button id="it">x</button></avl-controls>', "<avl-controls> finds no <avl-tree>"],
  ['<avl-controls><button id="it" data-script="{rank}">x</button></avl-controls>', "{rank} names no field"],
  [
    '<avl-controls><input name="a" value="{a}"><button id="it" data-script="{a}">x</button></avl-controls>',
    "{a} is part of its own value",
  ],
  ['<avl-controls><button id="it" data-run="insrt 5">x</button></avl-controls>', "insert"],
]) {
  test(`a mistake is explained, and leaves the tree alone: ${message}`, async ({ open, page }) => {
    await open(`${markup}<avl-tree script="1 2 3" controls="steps"></avl-tree>
      <script>addEventListener("avl-error", (event) => (document.title = event.detail.message))</script>`);
    await page.locator("#it").click();
    await expect(page.getByRole("alert").filter({ hasText: message })).toBeVisible();
    expect(await page.title()).toContain(message);
    await expect(nodes(page)).toHaveCount(3);
  });
}
