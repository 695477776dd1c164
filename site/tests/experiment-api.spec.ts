import { execFileSync } from "node:child_process";
import { distURL, expect, importLibrary, test } from "./fixtures";

const rules = ["avl", "wavl", "red-black"];
/** Its first row comes at once, and it can't finish within a test. */
const endless = { name: "random", sizes: [10, 1e7, 1e7, 1e7, 1e7, 1e7] };

const runExperiment = async (...given) => (await importLibrary()).runExperiment(...given);
const checkExperiment = async (spec) => (await importLibrary()).checkExperiment(spec);

test("a row keeps what was measured apart from what is predicted", async () => {
  const { rows } = await runExperiment({ name: "pairs", ranks: [4], pairs: 10, rules: ["avl", "wavl"] });
  expect(rows[0]).toEqual({
    ...{ rule: "avl", rank: 4, n: 12, operations: 20, pairs: 10, maxRotations: 2, height: 4 },
    ...{ rotations: 20, singleRotations: 20, doubleRotations: 0, promotions: 40, demotions: 0, comparisons: 70 },
    predicted: { rotations: 20, promotions: 40, demotions: 0, source: "Theorem 2" },
    atMost: { rotations: 60, source: expect.stringContaining("k + 2") },
  });
  expect(rows[1].predicted).toBeUndefined();
  expect(rows[1].atMost.rotations).toBe(40);
});

test("exorbitant pairs fill whole periods unless their number is given, and a list compares trees", async () => {
  const spec = { name: "pairs", ranks: [8], family: "exorbitant" };
  expect((await runExperiment(spec)).rows).toMatchObject([
    { pairs: 1008, rotations: 5292, predicted: { rotations: 5292 } },
  ]);
  expect((await runExperiment({ ...spec, pairs: 1000 })).rows).toMatchObject([{ pairs: 1000 }]);
  const { rows } = await runExperiment({ ...spec, family: ["expensive", "exorbitant"], middle: ["minimal", "tall"] });
  expect(rows.map((row) => [row.family, row.middle, row.rotations / row.pairs])).toEqual([
    ["expensive", "minimal", 4],
    ["expensive", "tall", 1],
    ["exorbitant", undefined, 5.25],
  ]);
});

test("laps come with progress, and replay on a tree", async () => {
  const fractions = new Set();
  const { rows } = await runExperiment({ name: "laps", sizes: [7] }, { onProgress: (share) => fractions.add(share) });
  expect(rows).toMatchObject([{ n: 7, blocks: 54_912, rotations: 10, span: 14, rotationsPerRank: 5 / 7 }]);
  expect(fractions.size).toBeGreaterThan(20);
  const tree = await (await importLibrary()).createTree();
  const { script, demo } = rows[0].cycle;
  expect((await tree.run(`${script}\n${demo}`)).cost.rotations).toBe(10);
  await tree.dispose();
});

test("a seed gives the rows that it gives natively", async () => {
  expect((await runExperiment({ name: "random", sizes: [1000] })).rows[0].rotations).toBe(1687);
  expect((await runExperiment({ name: "random", sizes: [1000], seed: 2 })).rows[0].rotations).not.toBe(1687);
});

test("progress rises to 1, and rows arrive as they finish", async () => {
  const fractions = [];
  const arrivals = [];
  const { rows } = await runExperiment(
    { name: "insert-only", sizes: [10, 100_000] },
    { onProgress: (fraction) => fractions.push(fraction), onRow: (row) => arrivals.push([row, fractions.length]) },
  );
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBe(1);
  expect(arrivals.map(([row]) => row)).toEqual(rows);
  expect(arrivals[1][1] - arrivals[0][1]).toBeGreaterThan(5);
});

test("pairs works at rank 32 under every rule, and gives its memory back", { tag: "@soak" }, () => {
  const program = `
    const { runExperiment } = await import(${JSON.stringify(distURL("avl-lab.mjs"))});
    const megabytes = () => process.memoryUsage.rss() / 1e6;
    await runExperiment({ name: "pairs", ranks: [2] });
    const before = megabytes();
    let peak = 0;
    const onProgress = () => (peak = Math.max(peak, megabytes() - before));
    const { rows } = await runExperiment({ name: "pairs", ranks: [32], rules: ${JSON.stringify(rules)} }, { onProgress });
    for (let i = 0; i < 100 && megabytes() - before > 50; i++) await new Promise((wake) => setTimeout(wake, 100));
    console.log(JSON.stringify({ rows, peak, kept: megabytes() - before }));`;
  const { rows, peak, kept } = JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", program]));
  expect(rows.map((row) => [row.n, row.rotations])).toEqual([16_000, 1000, 1000].map((count) => [9_227_464, count]));
  expect(peak).toBeGreaterThan(100);
  expect(peak).toBeLessThan(300);
  expect(kept).toBeLessThan(50);
});

test("an abort rejects with its reason, whether the run is under way, queued or not begun", async () => {
  const reason = new Error("enough");
  const [busy, queued] = [new AbortController(), new AbortController()];
  const started = [];
  const runs = [busy, busy, queued].map(({ signal }, i) =>
    runExperiment(endless, { signal, onRow: () => started.push(i) }).catch((error) => error),
  );
  const last = runExperiment({ name: "period", ranks: [8] });
  await expect.poll(() => started.toSorted()).toEqual([0, 1]);
  // A refusal doesn't wait behind the others.
  await expect(runExperiment({ name: "pairs", ranks: [40] })).rejects.toMatchObject({ code: "limit" });
  queued.abort(reason);
  expect(await runs[2]).toBe(reason);
  busy.abort(reason);
  expect(await Promise.all(runs)).toEqual([reason, reason, reason]);
  expect((await last).rows[0].period).toBe(16);
  await expect(runExperiment(endless, { signal: busy.signal })).rejects.toBe(reason);
});

test("a callback that throws ends the run, and frees its turn", async () => {
  const onRow = () => {
    throw new Error("mine");
  };
  for (let i = 0; i < 3; i++) await expect(runExperiment(endless, { onRow })).rejects.toThrow("mine");
});

test("bad specs are refused, by code and field", async () => {
  for (const [spec, code, field] of [
    [undefined, "argument", undefined],
    [{}, "argument", "name"],
    [{ name: "pairs" }, "argument", "ranks"],
    [{ name: "pairs", ranks: "4" }, "argument", "ranks"],
    [{ name: "pairs", ranks: [4.5] }, "argument", "ranks"],
    [{ name: "pairs", ranks: [Number.NaN] }, "argument", "ranks"],
    [{ name: "pairs", ranks: [4], sizes: [4] }, "argument", "sizes"],
    [{ name: "pairs", ranks: [4], given: 1 }, "argument", "given"],
    [{ name: "pairs", ranks: [4], seed: -1 }, "argument", "seed"],
    [{ name: "pairs", ranks: [4], pairs: 1e300 }, "limit", "pairs"],
    [{ name: "pairs", type: 7, ranks: [33] }, "limit", "ranks"],
    [{ name: "period", ranks: [4], rules }, "argument", "rules"],
    [{ name: "pairs", ranks: [4], family: "cheap" }, "argument", "family"],
    [{ name: "pairs", ranks: [4], family: [] }, "argument", "family"],
    [{ name: "pairs", ranks: [4], type: "L", family: "exorbitant" }, "argument", "type"],
    [{ name: "period", ranks: [4], family: ["exorbitant"], middle: "tall" }, "argument", "middle"],
    [{ name: "random", sizes: [4], family: "expensive" }, "argument", "family"],
    [{ name: "insert-only", sizes: [1e7], rules: ["avl", "bst"] }, "limit", "sizes"],
    [{ name: "laps", sizes: [9] }, "limit", "sizes"],
    [{ name: "adversary", sizes: [21] }, "limit", "sizes"],
    [{ name: "script", script: "1 2\ninsrt 5" }, "syntax", "script"],
  ]) {
    await expect(runExperiment(spec), JSON.stringify(spec)).rejects.toMatchObject({ name: "AVLLabError", code });
    if (field) expect((await checkExperiment(spec))[0]).toMatchObject({ name: "AVLLabError", code, field });
  }
  await expect(runExperiment(endless, { signal: 1 })).rejects.toMatchObject({ code: "argument", field: "signal" });
  const failing = runExperiment({ name: "script", script: "perfect 2\npairs 1" });
  await expect(failing).rejects.toMatchObject({ code: "argument", line: 2, column: 1 });
  const chain = runExperiment({ name: "script", script: "1..100", rules: ["bst"] });
  await expect(chain).rejects.toMatchObject({
    code: "limit",
    field: "script",
    message: expect.stringContaining("Operation 62 "),
  });
  expect(await checkExperiment({ name: "pairs", ranks: [32], type: undefined })).toEqual([]);
});
