import { execSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launch } from "./browser.js";

export const link = (fields) => `#${new URLSearchParams({ v: "1", ...fields })}`;

/**
 * Builds the page, and gives the function that opens it. A test then also fails on a script error, a refusal by the
 * page's policy, or a request beyond its own files.
 */
export function usePlayground(onOpen) {
  let browser: Browser;
  let page: Page;
  let trouble: string[];
  beforeAll(async () => {
    execSync("npm run playground -- --build");
    browser = await launch();
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    await page.context().close();
    expect(trouble).toEqual([]);
  });
  return async (fragment = "", options = {}) => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, permissions, ...options });
    page = await context.newPage();
    page.setDefaultTimeout(20_000);
    trouble = [];
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
    page.on(
      "request",
      (request) => /^(data:|blob:|file:.*\/playground\/)/.test(request.url()) || trouble.push(request.url()),
    );
    onOpen(page);
    await page.goto(pathToFileURL("build/playground/index.html").href + fragment);
  };
}
