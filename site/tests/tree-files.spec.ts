import { readFileSync } from "node:fs";
import { expect } from "./fixtures";
import { test } from "./shared-page";
import { EXPENSIVE_4, openTree } from "./tree";

test("keys can be typed or pasted as people write them", async ({ page, open }) => {
  const tree = await openTree(page, open, "");
  for (const text of [
    "5,3,8",
    "5\n\n3\n8",
    "[5, 3, 8]",
    "Insert: 5, 3, and 8.",
    "５，３，８",
    "5\t3\t8",
    "5 -> 3 -> 8",
  ]) {
    await tree.enter(text);
    expect(await tree.shape(), text).toBe("5(3,8)");
    await tree.enter("5;3;8", "Delete");
    expect(await tree.shape()).toBe("");
  }
  await page.evaluate(() => navigator.clipboard.writeText("Homework 3\r\nkey\r\n5\r\n3\r\n8\r\n"));
  await tree.box.press("ControlOrMeta+v");
  await tree.press("Insert");
  await tree.press("Go to end");
  expect(await tree.shape()).toBe("5(3,8)");
  await expect(tree.element.locator('[part="notice"]')).toContainText("Homework 3");
});

test("an error points at its place, says what to write, and loses nothing", async ({ page, open }) => {
  const tree = await openTree(page, open, 'script="expensive 4"');
  for (const [text, word, advice] of [
    ["20 21\n# 🌳\ninsrt 5", "insrt", "insert"],
    ["20 1-7", "1-7", "1..7"],
    ["'🌳'; [3,9,20,null,null,15,7]", "3,9,20,null,null,15,7]", "tree"],
    ["20 21 eight", "eight", "Line 1, column 7"],
  ]) {
    await tree.box.fill(text);
    await tree.press("Insert");
    await expect(tree.alert).toContainText(advice);
    await expect(tree.box).toHaveValue(text);
    expect(await tree.box.evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd))).toBe(word);
    expect(await tree.shape()).toBe(EXPENSIVE_4);
  }
  await tree.enter("20");
  await expect(tree.alert).toBeEmpty();
});

test("a file can be opened or dropped", async ({ page, open }) => {
  const tree = await openTree(page, open, "");
  const chooser = page.waitForEvent("filechooser");
  await tree.choose("More", "Open a file…");
  const buffer = Buffer.from("\ufeffkey\r\n5\r\n3\r\n8\r\n", "utf16le");
  await (await chooser).setFiles({ name: "keys.txt", mimeType: "text/plain", buffer });
  await expect(tree.nodes).not.toHaveCount(0);
  await tree.press("Go to end");
  expect(await tree.shape()).toBe("5(3,8)");

  const drop = async (name, text) => {
    const dataTransfer = await page.evaluateHandle(
      ([name, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      [name, text],
    );
    await tree.nodes.first().dispatchEvent("drop", { dataTransfer });
  };
  await drop("marks.csv", "mark\n1,5\n2,7\n");
  await expect(tree.alert).toContainText("marks.csv: Line");
  await drop("more.csv", "9;10\r");
  await expect(tree.alert).toBeEmpty();
  await tree.press("Go to end");
  expect(await tree.shape()).toBe("5(3,9(8,10))");
});

test("the current step is exported, and text keys stay text", async ({ page, open }) => {
  const tree = await openTree(page, open, "");
  await tree.enter('"<img src=x>" "=1+1" "a_b%}"');
  await expect(tree.node("<img src=x>")).toHaveText("<img src=x>");
  await expect(tree.element.locator("img")).toHaveCount(0);
  await tree.press("Step back");
  const save = async (entry) => {
    const download = page.waitForEvent("download");
    await tree.choose("More", entry);
    return readFileSync(await (await download).path());
  };

  const texts = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map(
        (text) => text.textContent,
      ),
    String(await save("SVG")),
  );
  // Two rank lines, then the differences just before the rotation, when there is a 0-child.
  expect(texts).toEqual(["1", "0", "0", "1", "<img src=x>", "=1+1", "a_b%}"]);
  expect(String(await save("TikZ"))).toContain(String.raw`{a\_b\%\}}`);
  expect(String(await save("DOT"))).toContain('label="<img src=x>"');

  const inked = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      return context.getImageData(0, 0, image.width, image.height).data.filter((value) => value < 128).length;
    },
    [...(await save("PNG"))],
  );
  expect(inked).toBeGreaterThan(5000);

  // A tree in mid-operation is no AVL tree, so the script is of the operation's result.
  const script = String(await save("Save as a script"));
  await tree.enter("expensive 2");
  await tree.enter(script);
  expect(await tree.shape()).toBe("=1+1(<img src=x>,a_b%})");
});
