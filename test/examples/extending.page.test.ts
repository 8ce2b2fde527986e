import { it } from "node:test";
import { openApp } from "../support/page.js";

it("a rating control built from public names follows the pointer and the keyboard", async () => {
  const page = await openApp("catalog/extending/rating-kit");
  await page.getByRole("button", { name: "Food: 1 of 5" }).click();
  await page.getByRole("button", { name: "Service: 5 of 5" }).press("Enter");
  await page.getByText("Food 1, service 5").waitFor();
});
