"""From «Verificar» to the painted verdict, on a phone's screen with a slowed processor."""

import os
import statistics
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser

import dinapop as dp
from benchmarks.chromium import open_browser
from benchmarks.timing import report
from dinapop.publishing import outline

ROOT = Path(__file__).parents[1]
SLOWDOWN = 4
LONGEST = 100
REST = 700  # Milliseconds from the last keystroke to the button.
HURRY = 200  # The same, too soon for the page to have judged ahead.
# Returns the milliseconds until the verdict's frame, formulas included, is painted.
CHECK = """async (form, [answers, rest]) => {
  const painted = () => new Promise(done => requestAnimationFrame(() => setTimeout(done)));
  // As a reader would arrive: with what is around the exercise laid out, and its explorers drawn.
  const button = form.querySelector("button[type=submit]");
  for (let calm = 0; calm < 5; calm = document.querySelector("[data-state=busy]") ? 0 : calm + 1) {
    button.scrollIntoView({block: "end", behavior: "instant"});
    await painted();
  }
  for (const part of form.querySelectorAll("[data-part]")) {
    const [field, answer] = [part.querySelector("input, textarea"), answers[part.dataset.part]];
    if (field.name) field.checked = true;
    else field.value = answer;
    field.dispatchEvent(new Event("input", {bubbles: true}));
  }
  button.scrollIntoView({block: "end", behavior: "instant"});
  await new Promise(done => setTimeout(done, rest));
  await painted();
  const start = performance.now();
  button.click();
  await painted();
  const verdict = performance.now() - start;
  if (form.querySelector("[data-part]:not([data-status])")) throw new Error("No verdict.");
  return verdict;
}"""


def _unforeseen(identifier: str, excess: str) -> dict[str, str]:
    """A wrong answer that the key does not foresee is the slowest: every diagnosis is tried."""
    return {name: f"{part.answer} + {excess}" for name, part in dp.exercise(identifier).key.items()}


def measure() -> Iterator[bool]:
    with TemporaryDirectory() as folder:
        site = Path(os.environ.get("DINAPOP_SITE", folder)).resolve()
        if "DINAPOP_SITE" not in os.environ:
            subprocess.run([sys.executable, "-m", "dinapop", "site", site], check=True)
        yield _verdicts(site)


def _verdicts(site: Path) -> bool:
    first: dict[str, float] = {}
    times: dict[str, float] = {}
    with open_browser() as browser:
        for lesson in outline.lessons(ROOT):
            best = _lesson(browser, site, lesson)
            first |= best
            # A pause of the machine's does not come back; what a page pays on first use does.
            if max(best.values(), default=0) > LONGEST:
                again = _lesson(browser, site, lesson)
                best = {name: min(time, again[name]) for name, time in best.items()}
            times |= best
    slowest = sorted(times, key=times.__getitem__, reverse=True)[:5]
    hurried = [times[name] for name in times if name.endswith("hurried")]
    detail = (
        f"{len(times)} verdicts, the middle one {statistics.median(first.values()):.0f} ms; "
        f"{sum(time > LONGEST for time in first.values())} missed at the first try, "
        f"the worst with {max(first.values()):.0f} ms; "
        f"in a hurry, {statistics.median(hurried):.0f} ms and at most {max(hurried):.0f}; "
        f"slowest: {', '.join(f'{name} {times[name]:.0f} ms' for name in slowest)}"
    )
    what = f"Slowest verdict, slowed {SLOWDOWN} times, ms"
    return report(what, max(times.values()), "≤", LONGEST, detail)


def _lesson(browser: Browser, site: Path, lesson: outline.Lesson) -> dict[str, float]:
    """Answer each exercise three times, in a page that has seen and stored nothing."""
    times = {}
    with browser.new_page(viewport={"width": 375, "height": 700}) as page:
        page.goto((site / lesson.path.with_suffix(".html")).as_uri())
        throttle = {"rate": SLOWDOWN}
        page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", throttle)
        for exercise in lesson.exercises:
            form = page.locator(f".dinapop-exercise[data-id='{exercise.id}']")
            right = {name: part.answer for name, part in dp.exercise(exercise.id).key.items()}
            attempts = {
                "wrong": [_unforeseen(exercise.id, "7,3"), REST],
                "right": [right, REST],
                "hurried": [_unforeseen(exercise.id, "9,1"), HURRY],
            }
            for kind, attempt in attempts.items():
                times[f"{exercise.id} {kind}"] = form.evaluate(CHECK, attempt)
    return times
