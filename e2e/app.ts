// The app as a user meets it: by labels, by what the page says, and by its pixels.
import { test as base, expect } from '@playwright/test';
import { PNG } from 'pngjs';

export { expect };

/** The classic nine bands, from low to high. */
const BANDS = '0000ff 00b2ff 00ffff 00ffb2 00ff00 b2ff00 ffff00 ffb200 ff0000'
  .split(' ')
  .map((hex) => [...Buffer.from(hex, 'hex')]);

export function numberIn(text) {
  return Number(/[-\d.]+/.exec(text.replaceAll('−', '-'))[0]);
}

/** The band that a shaded pixel belongs to, or −1. */
function bandOf(pixel) {
  const brightest = Math.max(...pixel);
  if (brightest < 200) return -1;
  return BANDS.findIndex((band) =>
    band.every((part, k) => Math.abs((255 * pixel[k]) / brightest - part) < 4),
  );
}

class App {
  constructor(page) {
    this.page = page;
  }

  async settled() {
    await expect(this.page.getByText('up to date')).toBeVisible();
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  field(label) {
    return this.page.getByLabel(label, { exact: true }).last();
  }

  async type(label, text) {
    await this.field(label).fill(text);
    await this.field(label).press('Enter');
  }

  async choose(menu, entry) {
    await this.page.getByRole('button', { name: menu }).click();
    await this.page.getByRole('menu').getByText(entry).click();
  }

  async fact(label) {
    return numberIn(await this.page.getByRole('group', { name: label }).innerText());
  }

  async worstStress() {
    return numberIn(
      await this.page
        .getByRole('region', { name: 'Worst point', exact: true })
        .locator('strong')
        .innerText(),
    );
  }

  /** From the top of the legend down. */
  async legend() {
    const values = this.page.getByRole('figure', { name: 'Legend' }).getByRole('listitem');
    return (await values.allInnerTexts()).map(numberIn);
  }

  async legendMax() {
    return (await this.legend())[0];
  }

  async centreOf(locator) {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  }

  /** What WebGL drew, without the page elements over it. */
  async canvas() {
    const style = '.viewport > :not(:first-child), .toolbar, .notices { visibility: hidden }';
    const image = PNG.sync.read(await this.page.locator('canvas').screenshot({ style }));
    const bands = Array.from({ length: image.width * image.height }, (_, pixel) =>
      bandOf([...image.data.subarray(4 * pixel, 4 * pixel + 3)]),
    );
    const counts = BANDS.map((_, band) => bands.filter((found) => found === band).length);
    const differenceFrom = (other) => bands.filter((band, k) => band !== other.bands[k]).length;
    return { bands, width: image.width, counts, differenceFrom };
  }

  async drop(name, content) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(bytes)], name));
        return transfer;
      },
      [name, [...Buffer.from(content)]],
    );
    await this.page.dispatchEvent('main', 'drop', { dataTransfer });
  }
}

export const test = base.extend({
  app: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto('./');
    const app = new App(page);
    await app.settled();
    await expect(app.button('Handle 1')).toBeVisible();
    await use(app);
    expect(errors).toEqual([]);
  },
});
