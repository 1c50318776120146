import { expect, expectAccessible, test } from './support';

test('a reader finds a dashboard by search, stars it, and meets it again at Home', async ({ page, api }) => {
  await api.post('dashboard/', { dashboard_title: '<b>Quarterly</b> zebras' });
  await page.goto('/');
  await expect(page.getByRole('link', { name: 'Upload a file' })).toBeVisible();
  await page.keyboard.press('Control+k');
  await page.getByRole('dialog').getByLabel('Search for').fill('zebras quart');
  await expect(page.getByRole('option')).toHaveText([/<b>Quarterly<\/b> zebras/]);
  await expectAccessible(page);
  await page.keyboard.press('Enter');

  await page.getByRole('button', { name: /^Favourite/ }).click();
  await expect(page.getByText('This dashboard is empty')).toBeVisible();
  await page.getByRole('link', { name: 'Oriel' }).click();
  await expect(page.getByRole('region', { name: 'Recent' }).getByRole('link').first()).toContainText('zebras');
  await expect(page.getByRole('region', { name: 'Favourites' })).toContainText('zebras');
  await expectAccessible(page);

  await page.getByRole('link', { name: 'All dashboards' }).click();
  const actions = page.getByRole('button', { name: /Actions for .*zebras/ });
  await actions.click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
  await expect(actions).toBeFocused();
  await actions.click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByRole('link', { name: 'zebras' })).toBeHidden();

  await page.keyboard.press('Control+k');
  await expect(page.getByLabel('Search for')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();

  // Enter, pressed before the matches have come, opens the best of them.
  const { id } = await api.post('dashboard/', { dashboard_title: 'Yearly okapis' });
  await page.keyboard.press('Control+k');
  await page.getByLabel('Search for').fill('okapis');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`/dashboard/${id}`);
});
