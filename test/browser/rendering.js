/** Runs in the page. Both stylesheets get a frame of their own, with the same elements. */
async function compareInFrames({ before, after, html, widths, ignore }) {
  const frames = [0, 1].map(() => document.body.appendChild(document.createElement('iframe')));
  const skipped = ignore === undefined ? null : new RegExp(ignore);
  const properties = [...getComputedStyle(document.body)].filter((name) => !skipped?.test(name));
  const found = [];

  function load(frame, css, width) {
    frame.style.cssText = `width: ${width}px; height: 600px; border: 0`;
    const page = frame.contentDocument;
    page.open();
    // A rule that matches `head` must not show the stylesheet's own text.
    page.write('<!doctype html><head style="display: none !important"><style></style><body>');
    page.close();
    page.querySelector('style').textContent = css;
    page.body.innerHTML = html;
    // Animations are held part of the way through, so that keyframes and easing count.
    for (const animation of page.getAnimations()) {
      const { delay, duration } = animation.effect.getComputedTiming();
      animation.pause();
      if (typeof duration === 'number') animation.currentTime = delay + duration * 0.3;
    }
    return [page.documentElement, page.body, ...page.body.querySelectorAll('*')];
  }

  for (const width of widths) {
    const [originals, rewrites] = [load(frames[0], before, width), load(frames[1], after, width)];
    originals.forEach((original, index) => {
      for (const pseudo of ['', '::before', '::after']) {
        const old = frames[0].contentWindow.getComputedStyle(original, pseudo);
        const fresh = frames[1].contentWindow.getComputedStyle(rewrites[index], pseudo);
        if (pseudo && old.content === 'none' && fresh.content === 'none') continue;
        for (const property of properties) {
          const values = { before: old.getPropertyValue(property), after: fresh.getPropertyValue(property) };
          if (values.before === values.after) continue;
          found.push({ element: original.cloneNode().outerHTML + pseudo, width, property, ...values });
        }
      }
    });
  }
  for (const frame of frames) frame.remove();
  return found;
}

/**
 * Lists where Chromium computes different styles for `html` under two stylesheets, as
 * `{ element, width, property, before, after }`. `::before` and `::after` count; custom properties count through the
 * properties that read them.
 *
 * - `widths`: the viewport widths to try.
 * - `ignore`: a regular expression for the properties to leave out.
 * - `normalize(value, property)`: maps computed values that render alike to one spelling.
 *
 * @example
 * const chromium = useChromium();
 * expect(await renderingDifferences(chromium.page, css, minified, '<p class="a">x</p>')).toEqual([]);
 */
export async function renderingDifferences(page, before, after, html, options = {}) {
  const { widths = [400, 1200], ignore, normalize = (value) => value } = options;
  const found = await page.evaluate(compareInFrames, { before, after, html, widths, ignore: ignore?.source });
  return found.filter((each) => normalize(each.before, each.property) !== normalize(each.after, each.property));
}
