import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { distURL, expect, test } from "./fixtures";
import { residentBytes } from "./resident";

/** Runs a function of the library in a Node process of its own, and gives its result. */
async function alone(work) {
  const source = `console.log(JSON.stringify(await (${work})(await import(${JSON.stringify(distURL("avl-lab.mjs"))}))))`;
  return JSON.parse((await promisify(execFile)(process.execPath, ["--input-type=module", "--eval", source])).stdout);
}

test("batches don't stay in memory, though Go has no cause to collect garbage", { tag: "@soak" }, async () => {
  const growth = await alone(async ({ createTree }) => {
    const [kept, tree] = [await createTree(), await createTree()];
    await kept.run("expensive 30");
    const keys = new Float64Array(1e6);
    const refused = keys.with(0, Number.NaN);
    const before = process.memoryUsage.rss();
    for (let i = 0; i < 10; i++) await tree.deleteAll(keys);
    for (let i = 0; i < 70; i++) await tree.insertAll(refused).catch(() => {});
    return process.memoryUsage.rss() - before;
  });
  // Kept, they would take 640 MB.
  expect(growth).toBeLessThan(200e6);
});

test("nor do they in a browser's worker", { tag: "@soak" }, async ({ browser, page, open }) => {
  await open("");
  await page.evaluate(async () => (await AVLLab.createTree()).run("expensive 30"));
  const before = await residentBytes(browser);
  await page.evaluate(async () => {
    const tree = await AVLLab.createTree();
    const refused = new Float64Array(1e6).fill(Number.NaN);
    for (let i = 0; i < 80; i++) await tree.deleteAll(refused).catch(() => {});
  });
  expect((await residentBytes(browser)) - before).toBeLessThan(120e6);
});

test("room reserved for repeated keys meets a limit, and no other tree is harmed", { tag: "@soak" }, async () => {
  const result = await alone(async ({ createTree }) => {
    const other = await createTree();
    await other.run("1 2 3");
    const zeros = new Float64Array(1e7);
    const [trees, errors] = [[], []];
    while (trees.length < 26 && errors.length < 2) {
      trees.push(await createTree());
      await trees
        .at(-1)
        .insertAll(zeros)
        .catch((error) => errors.push(error));
    }
    await other.run("4 5");
    const sizes = [(await other.stats()).size, (await trees[0].stats()).size, (await trees[8].stats()).size];
    await trees[0].dispose();
    await trees[8].insertAll(zeros);
    const texts = await other.insertAll(Array(500_000).fill("x".repeat(1000))).catch((error) => error);
    return { sizes, errors: [...errors, texts].map(({ code, message }) => `${code}: ${message}`) };
  });
  const full = expect.stringMatching(/^limit: .*1,500 MB/);
  expect(result).toEqual({ sizes: [5, 1, 0], errors: [full, full, expect.stringMatching(/^limit: .*400,000,000/)] });
});
