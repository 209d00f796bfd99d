"""Median time from a rod's new height to the verdict and drawings, in Chromium: python benchmarks/web.py"""

import re
import shutil
import subprocess
import sys
from statistics import median

from playwright.sync_api import Page, sync_playwright

EDITS = 15
OFFLINE = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]

# Milliseconds until each part has stopped being busy.
TIMED_EDIT = """(input, value) => {
  const start = performance.now();
  input.value = value;
  input.dispatchEvent(new Event("change", { bubbles: true }));
  return Promise.all(["verdict", "drawing", "protection"].map((name) => new Promise((done) => {
    const part = document.querySelector(`[data-part=${name}]`);
    new MutationObserver(() => part.ariaBusy === "false" && done(performance.now() - start))
      .observe(part, { attributes: true });
  })));
}"""


def measure(page: Page, example: str) -> None:
    page.click(f"[data-action=example][value={example}]")
    page.click("#tab-protection")
    page.wait_for_selector("[data-part=protection] table")
    top = page.locator(".rod [data-field=top] input").first
    # Each height is new, so that no drawing has been worked out before.
    times = [top.evaluate(TIMED_EDIT, f"{45.01 + step / 100:.2f}") for step in range(EDITS)]
    verdict, drawing, rest = map(median, zip(*times, strict=True))
    print(f"{example}: verdict {verdict:.0f} ms, drawing {drawing:.0f} ms, all figures {rest:.0f} ms")


if __name__ == "__main__":
    command = [sys.executable, "-m", "lpsaudit", "serve", "--port", "0", "--no-browser", "--lang", "en"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server, sync_playwright() as driver:
        try:
            address = re.findall(r"http\S+", server.stdout.readline())[0]
            browser = driver.chromium.launch(executable_path=shutil.which("chromium"), args=OFFLINE)
            for name in ("compliant", "faulty"):
                tab = browser.new_page()
                tab.goto(address)
                measure(tab, name)
        finally:
            server.terminate()
