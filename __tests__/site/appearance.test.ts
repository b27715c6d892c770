// What a visitor sees at each width, in each colour scheme and with the keyboard.
import { readdirSync } from 'node:fs';
import { open, page } from './visitor';

const PHONE = { width: 360, height: 740 };
const DESKTOP = { width: 1280, height: 720 };
const PAGES = [
  '/reference/',
  '/reference/types.html',
  '/reference/object/mergeDeep.html',
  '/reference/immutable/ImmutableSortedMap.html',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `/${file.replace(/md$/, 'html')}`),
];

/** How bright the screen is at a point, from 0 to 255. */
async function brightnessAt(x, y) {
  const png = await page.screenshot({ clip: { x, y, width: 1, height: 1 } });
  return page.evaluate(async (bytes) => {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
    const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
    return (red + green + blue) / 3;
  }, Array.from(png));
}

async function boxInView(locator) {
  await locator.evaluate((element) => {
    element.scrollIntoView();
    scrollBy(0, -200);
  });
  return locator.boundingBox();
}

/** Runs in the page. */
function codeUnderCopyButtons() {
  const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  return Array.from(document.querySelectorAll('button.copy')).flatMap((button) => {
    const tokens = Array.from(button.parentElement.querySelectorAll('.line > span'));
    const isCovered = (token) =>
      Array.from(token.getClientRects()).some((box) => overlap(box, button.getBoundingClientRect()));
    return tokens.filter(isCovered).map((token) => token.textContent);
  });
}

it.each(PAGES)('%s fits the screen, and no copy button covers its code', async (path) => {
  await open(path);
  for (const size of [PHONE, { width: 768, height: 1024 }, DESKTOP]) {
    await page.setViewportSize(size);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(size.width);
    expect(await page.evaluate(codeUnderCopyButtons)).toEqual([]);
  }
});

it.each([PHONE, DESKTOP])("wraps no line of the home page's example at $width px", async (size) => {
  await page.setViewportSize(size);
  await open('/');
  const heights = await page
    .locator('.opening .line:has(span)')
    .evaluateAll((lines) => lines.map((line) => line.offsetHeight));
  expect(new Set(heights).size).toBe(1);
});

it.each(['light', 'dark'])(
  'shades a wide table at the side where it goes on, in %s mode',
  async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(PHONE);
    await open('/coming-from-lodash.html');
    const table = page.locator('main table').first();
    const { x, y, width } = await boxInView(table);
    const shadedSides = async () => {
      const middle = await brightnessAt(x + width / 2, y + 3);
      const ends = {
        left: await brightnessAt(x + 2, y + 3),
        right: await brightnessAt(x + width - 3, y + 3),
      };
      return Object.keys(ends).filter((side) => Math.abs(ends[side] - middle) > 30);
    };
    expect(await shadedSides()).toEqual(['right']);
    await table.evaluate((element) => element.scrollTo(element.scrollWidth, 0));
    expect(await shadedSides()).toEqual(['left']);
  },
);

it("shows the keyboard's focus on a snippet's tabs, which the arrow keys switch", async () => {
  await open('/reference/array/chunk.html');
  const outlined = () =>
    page
      .locator('.vp-code-group label')
      .evaluateAll((tabs) =>
        tabs.filter((tab) => getComputedStyle(tab).outlineStyle !== 'none').map((tab) => tab.innerText),
      );
  expect(await outlined()).toEqual([]);
  await page.locator('#snippet a').focus();
  await page.keyboard.press('Tab');
  expect(await outlined()).toEqual(['TypeScript']);
  await page.keyboard.press('ArrowRight');
  expect(await outlined()).toEqual(['JavaScript']);
  expect(await page.locator('.vp-code-group .active').innerText()).toContain('function chunk(');
});

describe.each(['/', '/performance.html'])('the chart of %s', (path) => {
  const chart = () => page.locator('main img');

  it('has labels that are legible and whole on a phone', async () => {
    await page.setViewportSize(PHONE);
    await open(path);
    const { width, height } = await chart().boundingBox();
    await page.setViewportSize({ width: Math.round(width), height: Math.round(height) });
    await page.goto(await chart().evaluate((image) => image.src));
    const labels = await page
      .locator('text')
      .evaluateAll((texts) => texts.map((text) => text.getBoundingClientRect().toJSON()));
    const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top === b.top;
    expect(labels.length).toBeGreaterThan(20);
    expect(
      labels.filter((box) => box.height < 12 || box.left < 0 || box.right > width || box.bottom > height),
    ).toEqual([]);
    expect(labels.filter((box) => labels.some((other) => overlap(box, other)))).toEqual([]);
  });

  it.each(['light', 'dark'])("follows the site's switch when the system is %s", async (colorScheme) => {
    const isDark = async () => {
      const { x, y } = await boxInView(chart());
      return (await brightnessAt(x + 4, y + 60)) < 128;
    };
    await page.emulateMedia({ colorScheme });
    await open(path);
    expect(await isDark()).toBe(colorScheme === 'dark');
    await page.getByRole('switch').click();
    expect(await isDark()).toBe(colorScheme !== 'dark');
  });
});
