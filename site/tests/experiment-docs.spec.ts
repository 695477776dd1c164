import { distURL, expect } from "./fixtures";
import { blocks, expectProgramsToPrint, manual } from "./manual";
import { freshTest, test } from "./shared-page";

const PATH = "docs/experiments.md";

test("each program in the manual prints what the manual says", { tag: "@soak" }, () => expectProgramsToPrint(PATH, 11));

test("the program that checks the exorbitant theorem prints what its page says", () =>
  expectProgramsToPrint("docs/exorbitant.md", 1));

test("each element in the manual draws its chart", async ({ page, open }) => {
  await open(blocks(PATH, "html").join(""));
  await page.locator("avl-experiment").evaluateAll((all) => Promise.all(all.map((element) => element.ready)));
  await expect(page.locator("canvas")).toHaveCount(11);
  await expect(page.locator("tr.pending, [role=alert]:not(:empty)")).toHaveCount(0);
});

freshTest("the link in the manual opens its run", async ({ page }) => {
  await page.goto(distURL("lab.html") + /`lab\.html(#name[^`]*)`/.exec(manual(PATH))[1]);
  await expect(page.getByRole("columnheader", { name: "Rotations in total" })).toBeVisible();
  await expect(page.getByRole("cell", { name: "3,654" }).first()).toBeVisible();
});
