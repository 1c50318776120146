import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, request } from '@playwright/test';
import { apiAs } from './api';
import { adminPassword, startOriel } from './server';

export { expect };

/** The cookies of a signed-in user, for `browser.newContext({ storageState })`. */
export async function sessionOf(url, username, password) {
  const client = await request.newContext();
  const response = await client.post(`${url}/api/v1/security/session`, { data: { username, password } });
  expect(response.status(), await response.text()).toBe(200);
  const state = await client.storageState();
  await client.dispose();
  return state;
}

/**
 * Tests share one `oriel demo`, and their `page` is signed in as admin. A test makes what it changes and leaves the
 * examples as they are. An uncaught error or a breach of the content security policy fails the test.
 */
export const test = base.extend({
  oriel: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const oriel = await startOriel(['demo']);
      await use({ ...oriel, session: await sessionOf(oriel.url, 'admin', adminPassword) });
      await oriel.stop();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  api: [async ({ oriel }, use) => use(await apiAs(oriel.url, 'admin', adminPassword)), { scope: 'worker' }],
  baseURL: async ({ oriel }, use) => use(oriel.url),
  storageState: async ({ oriel }, use) => use(oriel.session),
  page: async ({ page }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
    page.on('console', (message) => message.text().includes('Content Security Policy') && faults.push(message.text()));
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** dnd-kit swallows clicks for 50 ms after a drop. A timer of the page's own is sure to fire after that one. */
export const afterDrag = (page) => page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));

/** Fails on any serious or critical fault that axe finds in the page as it is now. */
export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page })
    // Describing every element that passes would take longer than the checks.
    .options({ resultTypes: ['violations'] })
    // The other mode opens a page of its own to join the results of frames.
    .setLegacyMode(page.frames().length === 1)
    .analyze();
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
  expect(serious).toEqual([]);
}
