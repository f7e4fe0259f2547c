import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { GALLERY } from "../../web/src/gallery.js";
import { openPlayground } from "../support/browser.js";
import { workplace } from "../support/command.js";

const { folder, run } = workplace();
let playground;
let page;
let faults;

beforeAll(async () => void (playground = await openPlayground(join(folder, "site"))));
afterAll(() => playground.close());
afterEach(async () => {
  await page.context().close();
  expect(faults).toEqual([]);
});

const finished = () => page.locator("#status", { hasText: "Done" }).waitFor();
const text = (selector) => page.locator(selector).innerText();
const sources = (selector) => page.locator(`${selector} annotation`).allTextContents();
const view = () => new URLSearchParams(new URL(page.url()).hash.slice(1)).get("view")?.split(",").map(Number);

/** Any error in the page, and any request that leaves its server, fails the test. */
async function visit(values = {}, options = {}) {
  const context = await playground.browser.newContext({
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  faults = [];
  context.on("request", (request) => request.url().startsWith(playground.address) || faults.push(request.url()));
  page = await context.newPage();
  page.setDefaultTimeout(120_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await page.goto(`${playground.address}#${new URLSearchParams(values)}`);
}

async function enter(curve) {
  await page.fill("#curve", curve);
  await page.press("#curve", "Enter");
}

test("a curve gets its basis, genus, singular points, plot, polygon and tree", async () => {
  await visit({ f: "y^3 - x^2" });
  await finished();
  expect(await sources("#basis")).toContain("\\displaystyle b_{2} = \\frac{y^{2}}{x}");
  expect(await sources("#genus")).toEqual(["g = 0"]);
  expect(await sources("#singularities")).toEqual(["(0, 0)", "A_{2}"]);
  await page.locator("#plot circle").waitFor();
  expect((await page.getAttribute("#plot .curve", "d")).length).toBeGreaterThan(1000);
  expect(await page.getAttribute(".polygon", "aria-label")).toContain("(2, 0), (0, 3)");
  expect(await text(".tree")).toContain("1 branch of 3 series");
});

test("the plot is the command's picture, with an isolated point marked", async () => {
  await visit({ f: "y^2 - x^3 + x^2" });
  await finished();
  await page.locator("#plot circle").waitFor();
  await page.locator("#plot-note", { hasText: "Drag" }).waitFor();
  expect(run(["plot", "y^2 - x^3 + x^2"]).stdout).toContain(`d="${await page.getAttribute("#plot .curve", "d")}"`);
});

test("the keyboard reaches everything, and a link restores the state", async () => {
  await visit();
  await finished();
  await page.keyboard.press("Tab");
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type("x^5 = y^2*(y - 1)^3");
  await page.keyboard.press("Enter");
  await finished();
  const focused = () => page.evaluate("document.activeElement.ariaLabel ?? ''");
  const tabTo = async (label) => {
    for (let i = 0; i < 80 && !(await focused()).startsWith(label); i++) await page.keyboard.press("Tab");
    expect(await focused()).toContain(label);
  };
  await tabTo("Show point 2");
  await page.keyboard.press("Enter");
  await page.locator("#plot circle.chosen").waitFor();
  await tabTo("Plot");
  for (const key of ["+", "ArrowRight"]) await page.keyboard.press(key);
  await expect.poll(view).toEqual([0.2, 0.5, 1]);

  await page.click("#link");
  await page.locator("#status", { hasText: "Copied" }).waitFor();
  const link = await page.evaluate("navigator.clipboard.readText()");
  await page.goto("about:blank");
  await page.goto(link);
  await finished();
  expect(await page.inputValue("#curve")).toBe("x^5 = y^2*(y - 1)^3");
  expect(await page.getAttribute(".polygon", "aria-label")).toContain("(5, 0), (0, 2)");
  expect(view()).toEqual([0.2, 0.5, 1]);
});

test("dragging pans, and the wheel zooms", async () => {
  await visit({ f: "x^2 + y^2 - 1", view: "0,0,2" });
  await page.locator("#plot svg").waitFor();
  await page.hover("#plot");
  const { x, y, width, height } = await page.locator("#plot").boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + 0.75 * width, y + height / 2);
  await page.mouse.up();
  await expect.poll(() => view()[0]).toBeCloseTo(-1, 1);
  await page.mouse.wheel(0, -300);
  await expect.poll(() => view()[2]).toBeCloseTo(1, 5);
});

test("each copy button gives the command's export", async () => {
  const [f, field] = ["y^3 - a*x^2", "QQ(a): a^2+1"];
  await visit({ f, field });
  await finished();
  for (const [label, format] of [
    ["LaTeX"],
    ["Singular"],
    ["Sage"],
    ["Maple"],
    ["Magma"],
    ["PARI/GP", "gp"],
    ["JSON"],
  ]) {
    await page.getByLabel(`Copy the basis for ${label}`).click();
    await page.locator("#basis", { hasText: `Copied the ${label}` }).waitFor();
    const { stdout } = run([f, "--field", field, "--format", format ?? label.toLowerCase()]);
    expect(await page.evaluate("navigator.clipboard.readText()")).toBe(stdout.trimEnd());
  }
  expect(await text("#plot-note")).toContain("no real picture");
});

test("an error is shown at its place", async () => {
  await visit({ f: "y^2 + * x" });
  expect(await text("#error mark")).toBe("*");
  expect(await page.evaluate("[document.activeElement.id, document.activeElement.selectionStart]")).toEqual([
    "curve",
    6,
  ]);
  await page.fill("#field", "GF(6)");
  await enter("y - x");
  await page.locator("#field[aria-invalid]").waitFor();
  expect(await text("#error")).toContain("not a prime");
});

test("text from a link stays text", async () => {
  const markup = '<img src="x" id="planted">';
  await visit({ f: `y + ${markup}`, view: markup, point: markup });
  expect(await text("#error pre")).toContain(markup);
  await page.goto(`${playground.address}#${new URLSearchParams({ f: "y", field: markup })}`);
  await page.locator("#field[aria-invalid]").waitFor();
  expect(await page.locator("#planted").count()).toBe(0);
});

test("long work shows progress, and can be cancelled", async () => {
  await visit({ f: "(x + y + 1)^150 + x^75*y^75 + x^150" });
  await page.locator("#status", { hasText: /basis… \d+ s/ }).waitFor();
  expect(await page.isVisible("#progress")).toBe(true);
  await page.click("#cancel");
  await page.locator("#status", { hasText: "Cancelled" }).waitFor();
  await enter("y^2 - x^3 - 1");
  await finished();
  expect(await sources("#genus")).toEqual(["g = 1"]);
});

test("every curve of the gallery is answered, and long results are folded", async () => {
  await visit();
  for (const { curve } of GALLERY.toReversed()) {
    await page.selectOption("#gallery", curve);
    await finished();
    expect(await page.locator(".failure").count(), curve).toBe(0);
    expect(await page.locator("#basis li").count()).toBeLessThanOrEqual(12);
  }
  await page.selectOption("#gallery", { label: "33 points of type A10" });
  await page.getByRole("button", { name: "Show 10 more of 10" }).click();
  await page.locator("#basis summary").last().click();
  expect((await text("#basis details[open] pre")).length).toBe(20_000);
});

test("it fits a phone, and has a dark theme", async () => {
  await visit({}, { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true, colorScheme: "dark" });
  await finished();
  await page.locator('#plot circle[data-index="1"]').tap();
  await page.locator('.polygon[aria-label*="(0, 2)"]').waitFor();
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
  expect(await page.evaluate("getComputedStyle(document.body).backgroundColor")).toBe("rgb(14, 17, 23)");
});
