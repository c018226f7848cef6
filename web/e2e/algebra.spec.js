import { expect, test } from "./app.js";

for (const [route, fields, answer] of [
  ["identity", { p: "(a-b)(a+b)", q: "a^2-b^2", trials: 4 }, /probably.equal.*no proof/],
  ["identity", { ring: 13, p: "(x+y)^3", q: "x^3+y^3" }, /p≠q.at/],
  ["matching", { edges: "a-b-c-d-e-f, b-e" }, "a–b,c–d,e–f"],
  ["matching", { edges: "1-2,1-3,1-4", trials: 3 }, /probably.none.*0.13/],
  ["hnf", { matrix: "[6 4; 1 3]" }, "H=2057"],
  ["hnf", { matrix: "[2 4 6; 1 2 3; 0 5 5]", style: "rows" }, /rank is 2.*Row style/],
  ["member", { matrix: "[6 4; 1 3]", v: "8, -1" }, "(2,−1)"],
  ["shortest", { matrix: "[1 0; 8 21]" }, "=18"],
]) {
  test(`${route} with ${Object.values(fields).join(" ")} plays to its result`, async ({ app }) => {
    await app.open(route, fields);
    await app.stepToEnd();
    await expect(app.result).toContainText(answer);
  });
}

test("a graph is edited by pointer and by keyboard", async ({ app, page }) => {
  await app.open("matching", { edges: "1-2, 1-3, 1-4" });
  const vertex = (name) => app.figure("Graph").locator(".selectable", { hasText: name });
  await vertex("3").click();
  await vertex("4").click();
  await expect(app.field("Edges")).toHaveValue("1-2, 1-3, 1-4, 3-4");
  await app.button("Remove edge").press("Enter");
  await expect(app.field("Edges")).toHaveValue("1-3, 1-4, 3-4");
  await expect(app.field("Vertices")).toHaveValue("1, 2, 3, 4");
  await page.getByLabel("Second vertex").selectOption("3");
  await page.getByLabel("First vertex").selectOption("2");
  await app.button("Add edge").press("Enter");
  await app.button("Answer").click();
  await expect(app.result).toContainText("1–4,2–3");
});

test("an operation by hand leaves the points where they are, and a drag moves them", async ({ app, page }) => {
  await app.open("hnf", { matrix: "[1 3; 2 1]" });
  await expect(page.getByRole("combobox", { name: "style" }).first()).toHaveValue("columns");
  const points = app.figure("Lattice").locator(".dots path");
  const before = await points.getAttribute("d");
  await app.button("b₂ ← b₂ − b₁").click();
  await expect(app.field("A")).toHaveValue("[1 2; 2 -1]");
  await expect(points).toHaveAttribute("d", before);

  const corner = await app.figure("Lattice").locator("svg").boundingBox();
  const [x0, y0, x, y] = (await app.figure("Lattice").locator(".even path").getAttribute("d")).match(/[\d.]+/g).map(Number);
  await page.mouse.move(corner.x + x, corner.y + y);
  await page.mouse.down();
  await page.mouse.move(corner.x + 2 * x - x0, corner.y + 2 * y - y0, { steps: 5 });
  await page.mouse.up();
  await expect(app.field("A")).toHaveValue("[2 2; 4 -1]");
  await expect(points).not.toHaveAttribute("d", before);
});
