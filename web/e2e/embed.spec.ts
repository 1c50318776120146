import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { test as base, expect } from '@playwright/test';
import { expectAccessible, test as withDemo } from './support';
import { apiAs } from './support/api';
import { chromium } from './support/chromium';
import { card, fromMenu, pick } from './support/dashboards';
import { freePort, repository, startProgram } from './support/server';

// The example's site is on localhost and its Oriel on 127.0.0.1, which browsers count as different sites.
const test = base.extend({
  shop: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const [site, oriel] = [`http://localhost:${await freePort()}`, `http://127.0.0.1:${await freePort()}`];
      const program = join(repository, 'artifacts/bin/Embedding/debug/Embedding');
      const running = await startProgram(program, ['--site', site, '--oriel', oriel], {}, `${site}/embed`);
      await expect.poll(running.output).toContain('password');
      const embed = await (await fetch(`${site}/embed`)).json();
      const api = await apiAs(embed.server, 'admin', /password (\w+)/.exec(running.output())[1]);
      await use({ site, api, ...embed });
      await running.stop('SIGTERM');
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  page: async ({ page }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
    page.on('response', async (response) => {
      const headers = await response.allHeaders().catch(() => ({}));
      return headers['set-cookie'] && faults.push(`${response.url()} sets a cookie`);
    });
    await page.addInitScript(() => {
      const refuse = () => {
        throw new DOMException('Access is denied.', 'SecurityError');
      };
      Object.defineProperty(document, 'cookie', { get: refuse, set: refuse });
      for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) {
        Object.defineProperty(window, name, { get: refuse });
      }
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

test.use({ launchOptions: { ...chromium, args: [...chromium.args, '--test-third-party-cookie-phaseout'] } });

const orders = (frame) => card(frame, 'Orders');

/** An empty page of the shop's site, with a script loaded. */
async function blankPage(page, shop, script) {
  await page.goto(`${shop.site}/embed`);
  await page.setContent('<!doctype html><body></body>');
  await page.addScriptTag({ url: script });
}

test('Oriel’s elements show each tenant its own database, size themselves and talk to the host', async ({
  page,
  shop,
}) => {
  await page.goto(shop.site);
  const element = page.locator('oriel-dashboard');
  const frame = element.frameLocator('iframe');
  const single = page.locator('oriel-chart').frameLocator('iframe');
  const news = page.getByRole('status');
  await expect(orders(frame)).toContainText('4,200');
  await expect(card(single, 'Revenue')).toContainText('$33,');
  await expect(frame.getByRole('heading', { name: 'Your shop' })).toBeHidden();

  await pick(frame, 'Product', 'Cakes');
  await expect(orders(frame)).toContainText('120');
  await expect(news).toContainText('oriel-filter {"filters":{"NATIVE_FILTER-product":["Cakes"]');
  await expect(card(single, 'Revenue')).not.toContainText('$33,');

  await card(frame, 'Orders').getByRole('button', { name: 'Menu of' }).click();
  await expect(frame.getByRole('menuitem', { name: 'View query' })).toBeHidden();
  await frame.getByRole('menuitem', { name: 'Drill to rows' }).click();
  await expect(frame.getByRole('dialog')).toContainText('120 rows');
  const downloading = page.waitForEvent('download');
  await frame.getByRole('dialog').getByRole('button', { name: 'Download CSV' }).click();
  const lines = readFileSync(await (await downloading).path(), 'utf8')
    .trim()
    .split('\n');
  expect(lines.slice(1).filter((line) => line.includes('Cakes'))).toHaveLength(120);
  expect(lines).toHaveLength(121);
  await frame.getByRole('dialog').getByRole('button', { name: 'Close' }).click();

  await element.evaluate((dashboard) => dashboard.setFilters({ Product: null }));
  await card(frame, 'Products').getByRole('cell', { name: 'Rye bread' }).click();
  await expect(news).toContainText('"values":{"product":"Rye bread"}');
  await card(frame, 'Products').getByRole('cell', { name: 'Rye bread' }).click();

  await page.getByLabel('Customer').selectOption('Florist');
  await expect(orders(frame)).toContainText('1,500');
  await expect(card(frame, 'Products')).toContainText('Tulips');
  await expect(card(frame, 'Products')).not.toContainText('Rye bread');

  const heightOf = async () => (await element.boundingBox()).height;
  const overflow = async () => (await frame.locator('html').evaluate((html) => html.scrollHeight)) - (await heightOf());
  await expect.poll(overflow).toBe(0);
  const tall = await heightOf();
  await frame.getByRole('tab', { name: 'Channels' }).click();
  await expect(news).toContainText('oriel-tab {"tabs":["TAB-channels"]}');
  await expect.poll(heightOf).toBeLessThan(tall - 100);

  await page.getByLabel('Theme').selectOption('Dark');
  await expect(frame.locator('html')).toHaveAttribute('data-mantine-color-scheme', 'dark');
});

test('a host’s filters hold from the first request, and survive a token callback that fails', async ({
  page,
  shop,
}) => {
  await blankPage(page, shop, `${shop.server}/embed.js`);
  const asked = [];
  page.on('request', (request) => request.url().endsWith('/data') && asked.push(request.postDataJSON()));
  await page.evaluate((id) => {
    const dashboard = document.createElement('oriel-dashboard');
    Object.assign(window, { calls: 0, errors: [], tenant: 'bakery' });
    dashboard.setAttribute('embed', id);
    dashboard.setAttribute('locale', 'de-DE');
    dashboard.setAttribute('time-zone', 'America/Chicago');
    dashboard.setFilters({ Product: ['Sourdough'] });
    dashboard.addEventListener('oriel-error', ({ detail }) => window.errors.push(detail.message));
    dashboard.getToken = async () => {
      if (++window.calls === 2) {
        throw new Error('Our back end is down');
      }
      return (await fetch(`/token?tenant=${window.tenant}`)).text();
    };
    document.body.append(dashboard);
  }, shop.id);
  const frame = page.frameLocator('iframe');
  await expect(orders(frame)).toContainText('540');
  await expect(card(frame, 'Revenue')).toContainText(/4\.3\d\d/);
  expect(asked).toMatchObject([{ filters: { 'NATIVE_FILTER-product': ['Sourdough'] }, time_zone: 'America/Chicago' }]);

  await shop.api.post('dashboard/shop/embedded/revoke');
  await pick(frame, 'Product', 'Cakes');
  await expect(orders(frame)).toContainText('660');
  expect(await page.evaluate(() => window.errors)).toEqual(['No guest token: Our back end is down']);

  await page.locator('oriel-dashboard').evaluate((dashboard) => {
    window.tenant = 'a stranger';
    const { getToken } = dashboard;
    dashboard.getToken = getToken;
  });
  await expect.poll(() => page.evaluate(() => window.errors.length)).toBeGreaterThan(1);
  await expect(orders(frame)).not.toContainText('660');

  // The filters outlast a viewer without a token, and those that leave the attribute go back to their defaults.
  const element = page.locator('oriel-dashboard');
  await element.evaluate((dashboard) => Object.assign(dashboard, { getToken: () => '<p>Sign in</p>' }));
  await expect(frame.getByRole('alert')).toContainText('has not given you access');
  expect(await page.evaluate(() => window.errors.at(-1))).toContain('getToken gave something that is not a token');
  await element.evaluate((dashboard) => {
    dashboard.getToken = async () => (await fetch('/token?tenant=bakery')).text();
  });
  await expect(orders(frame)).toContainText('660');
  await element.evaluate((dashboard) => dashboard.setAttribute('filters', '{"Product": ["Sourdough"]}'));
  await expect(orders(frame)).toContainText('540');
  await element.evaluate((dashboard) => dashboard.setAttribute('filters', '{}'));
  await expect(orders(frame)).toContainText('4.200');
  await fromMenu(frame, 'Orders', 'Drill to rows');
  await expect(frame.getByRole('dialog')).toContainText('The first 1.000 of 4.200 rows');
});

test('Superset’s SDK drives the frame with every one of its methods', async ({ page, shop }) => {
  const frame = page.frameLocator('iframe');
  await page.goto(`${shop.site}/sdk.html`);
  await expect(orders(frame)).toContainText('4,200');
  await page.getByLabel('Customer').selectOption('Florist');
  await expect(orders(frame)).toContainText('1,500');

  await blankPage(page, shop, `${shop.site}/superset-sdk.js`);
  await page.clock.install();
  await page.evaluate(
    async ({ id, server }) => {
      Object.assign(window, { masks: [], tenant: 'bakery' });
      window.sdk = await window.supersetEmbeddedSdk.embedDashboard({
        id,
        supersetDomain: server,
        mountPoint: document.body,
        fetchGuestToken: async () => (await fetch(`/token?tenant=${window.tenant}`)).text(),
        dashboardUiConfig: { hideChartControls: true, emitDataMasks: true, urlParams: { channel: 'Online' } },
        resolvePermalinkUrl: ({ key }) => `https://shop.example/r/${key}`,
      });
      window.sdk.observeDataMask((mask) => window.masks.push(mask));
      document.querySelector('iframe').style = 'width: 1100px; height: 900px; border: 0';
    },
    { id: shop.id, server: shop.server },
  );
  const sdk = (method, argument) => page.evaluate(([name, value]) => window.sdk[name](value), [method, argument]);

  expect(await sdk('getActiveTabs')).toEqual(['TAB-sales']);
  await expect(orders(frame)).toContainText('1,050');
  await expect(orders(frame).getByRole('button', { name: 'Menu of' })).toBeHidden();
  await pick(frame, 'Product', 'Cakes');
  await expect(orders(frame)).toContainText('60');
  const mask = {
    filterState: { value: ['Cakes'] },
    extraFormData: { filters: [{ col: 'product', op: 'IN', val: ['Cakes'] }] },
  };
  expect(await sdk('getDataMask')).toMatchObject({ 'NATIVE_FILTER-product': mask });
  expect(await page.evaluate(() => window.masks.at(-1))).toMatchObject({
    'NATIVE_FILTER-product': mask,
    nativeFiltersChanged: true,
  });
  expect(await sdk('getDashboardPermalink', 'TAB-sales')).toMatch(/^https:\/\/shop\.example\/r\/[\w-]+$/);
  const chartId = Number(await orders(frame).getAttribute('data-chart'));
  expect(await sdk('getChartDataPayloads', { chartId })).toMatchObject({
    [chartId]: { url_params: { channel: 'Online' } },
  });
  await card(frame, 'Products').getByRole('button', { name: 'Revenue' }).click();
  await expect
    .poll(async () => Object.values(await sdk('getChartStates')))
    .toMatchObject([{ state: { sort: { key: 'revenue' } } }]);

  await sdk('setThemeMode', 'dark');
  await sdk('setThemeConfig', { theme_default: {}, theme_dark: { token: { colorBgLayout: 'rgb(1, 2, 3)' } } });
  await expect(frame.locator('body')).toHaveCSS('background-color', 'rgb(1, 2, 3)');

  const fit = async () => {
    const { height } = await sdk('getScrollSize');
    await page
      .locator('iframe')
      .evaluate((iframe, pixels) => iframe.style.setProperty('height', `${pixels}px`), height);
    return height;
  };
  const heights = new Set();
  for (let round = 0; round < 10; round++) {
    heights.add(await fit());
  }
  expect(heights.size).toBe(1);
  await frame.getByRole('tab', { name: 'Channels' }).click();
  await expect.poll(fit).toBeLessThan([...heights][0] - 100);

  // The SDK's own timer brings the next token, which the frame takes without losing its place.
  await page.evaluate(() => Object.assign(window, { tenant: 'florist' }));
  await page.clock.fastForward('04:58');
  await expect(card(frame, 'Orders by channel')).toContainText('No data');
  expect(await sdk('getDataMask')).toMatchObject({ 'NATIVE_FILTER-product': mask });
  await sdk('unmount');
  await expect(page.locator('iframe')).toHaveCount(0);
});

test('a site that is not allowed gets no frame, even if its browser ignores the policy', async ({ page, shop }) => {
  await page.route('**/embedded/*', async (route) => {
    const response = await route.fetch();
    const { 'content-security-policy': policy, ...headers } = response.headers();
    expect(policy).toContain(`frame-ancestors 'self' ${shop.site}`);
    await route.fulfill({ response, headers });
  });
  await page.goto(`${shop.site.replace('localhost', '127.0.0.1')}/sdk.html`);
  await expect(page.frameLocator('iframe').getByRole('alert')).toContainText('may not show this dashboard');
});

withDemo('the Embed dialog previews as a tenant, and the frame stays within its script budget', async ({ page }) => {
  await page.goto('/dashboard/flights');
  await page.getByRole('button', { name: 'Dashboard menu' }).click();
  await page.getByRole('menuitem', { name: 'Embed' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Allowed domains').fill('app.example.com');
  await dialog.getByRole('button', { name: 'Allow embedding' }).click();
  await expect(dialog.getByRole('alert')).toContainText('Write it whole');
  await dialog.getByLabel('Allowed domains').fill('https://app.example.com');
  await dialog.getByRole('button', { name: 'Allow embedding' }).click();
  await expect(dialog).toContainText(/<oriel-dashboard embed="[0-9a-f-]{36}"/);
  await expectAccessible(page);

  await dialog.getByRole('tab', { name: 'Preview' }).click();
  await dialog.getByLabel('Attributes').fill('airport=ORD');
  await dialog.getByLabel('Row rule').fill("origin = '{{ get_guest_user_attribute('airport') }}'");
  await dialog.getByRole('button', { name: 'Show as this guest' }).click();
  const frame = dialog.frameLocator('iframe');
  await expect(card(frame, 'Flights')).toContainText('166,');
  await expect(frame.locator('[data-drawing] canvas')).toHaveCount(4);

  const loaded = await frame
    .locator('html')
    .evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const scripts = [...new Set(loaded.filter((url) => url.endsWith('.js')))];
  const sizes = await Promise.all(scripts.map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length));
  expect(sizes.reduce((total, size) => total + size)).toBeLessThan(400_000);

  await dialog.getByLabel('Row rule').fill('tenant_id = 7');
  await dialog.getByRole('button', { name: 'Show as this guest' }).click();
  await expect(dialog.getByRole('note')).toContainText('the server’s log has it');
});
