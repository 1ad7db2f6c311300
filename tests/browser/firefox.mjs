// Drive Firefox for engines.py: one JSON command a line in, one JSON answer a line out.

import { createInterface } from "node:readline";
import puppeteer from "puppeteer-core";

const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: process.argv[2],
  defaultViewport: { width: 1280, height: 720 },
  timeout: 120_000,
});
const page = await browser.newPage();
let frame = page.mainFrame();

const commands = {
  async goto(url) {
    await page.goto("about:blank");
    await page.goto(url, { timeout: 120_000 });
    frame = page.mainFrame();
  },
  async enter_frame() {
    frame = await (await page.$("iframe")).contentFrame();
  },
  evaluate: (expression) => frame.evaluate(expression),
  click: async (expression) => void (await (await frame.evaluateHandle(expression)).click()),
  screenshot: async (path) => void (await page.screenshot({ path })),
};

for await (const line of createInterface({ input: process.stdin })) {
  const [name, argument] = JSON.parse(line);
  const answer = await commands[name](argument).then(
    (value) => ({ value: value ?? null }),
    (error) => ({ error: error.message }),
  );
  console.log(JSON.stringify(answer));
}
await browser.close();
