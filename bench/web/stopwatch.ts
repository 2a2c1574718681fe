import type { Page } from 'playwright-core';

export interface Timing {
  /** In ms, from the user's action to the frame that shows the new picture. */
  readonly wait: number;
  /** In ms: the longest time meanwhile for which the page could not have answered a key. */
  readonly longestPause: number;
}

/** Times an action that leads to a new picture, by the page's own clock. */
export async function timed(page: Page, action: () => Promise<unknown>): Promise<Timing> {
  const watch = await page.evaluateHandle(startWatch);
  await action();
  return watch.evaluate(({ timing }) => timing);
}

/** It runs in the page, and so can use nothing of this file. */
function startWatch() {
  let start: number | undefined;
  for (const type of ['keydown', 'click', 'change']) {
    addEventListener(type, (event) => (start ??= event.timeStamp), { capture: true, once: true });
  }

  let [lastTick, longestPause] = [performance.now(), 0];
  const ticker = setInterval(() => {
    longestPause = Math.max(longestPause, performance.now() - lastTick);
    lastTick = performance.now();
  });

  const timing = new Promise((loaded) => {
    document.addEventListener('load', loaded, { capture: true, once: true });
  })
    // A frame has been painted when the task after its callback runs.
    .then(() => new Promise(requestAnimationFrame))
    .then(() => new Promise((painted) => setTimeout(painted)))
    .then(() => {
      clearInterval(ticker);
      const now = performance.now();
      return { wait: now - (start ?? NaN), longestPause: Math.max(longestPause, now - lastTick) };
    });
  return { timing };
}
