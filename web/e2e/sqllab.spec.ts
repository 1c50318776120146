import { readFile } from 'node:fs/promises';
import { expect, expectAccessible, test } from './support';

const template = `SELECT iata, city FROM airports
{% if filter_values('town') %}WHERE city IN {{ filter_values('town')|where_in }} AND state = '{{ url_param('state') }}'{% endif %}
ORDER BY iata`;

async function write(page, text) {
  await page.getByRole('textbox', { name: 'SQL', exact: true }).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

async function open(page, api, address = '') {
  const { result } = await api.get('dataset/?q=(filters:!((col:table_name,opr:eq,value:airports)))');
  await page.goto(`/sqllab?dbid=${result[0].database.id}${address}`);
}

test('a template is tried with a viewer’s values, saved, and made a dataset', async ({ page, api }) => {
  await open(page, api, '&state=ID');
  await expect(page.getByRole('button', { name: /^Close Query/ })).toHaveCount(1);
  await write(page, template);
  await page.getByLabel('Filter on town').first().fill("Coeur D'Alene");
  await page.keyboard.press('Enter');
  const preview = page.getByRole('region', { name: 'Preview' });
  await expect(preview).toContainText("WHERE city IN ('Coeur D''Alene') AND state = 'ID'");
  await expect(preview.locator('.cm-lintRange-hint')).toHaveText(["Coeur D''Alene", 'ID']);

  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(page.getByRole('region', { name: 'Results' }).getByRole('cell')).toHaveText(['COE', "Coeur D'Alene"]);
  await expectAccessible(page);
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download all rows as CSV' }).click();
  expect(await readFile(await (await download).path(), 'utf8')).toMatch(/iata,city\r?\nCOE,Coeur D'Alene/);

  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByLabel('Name', { exact: true }).fill('Towns');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Saved', exact: true })).toBeVisible();
  await page.reload();
  await expect(preview).toContainText("('Coeur D''Alene')");
  await page.getByRole('button', { name: 'Close Towns' }).click();
  await page.getByRole('tab', { name: 'Saved queries' }).click();
  await page.getByRole('button', { name: 'Towns', exact: true }).click();

  await page.getByRole('button', { name: 'Save as dataset' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
  await page.waitForURL(/datasets\/\d+/);
  const id = page.url().match(/datasets\/(\d+)/)[1];
  expect((await api.get(`dataset/${id}`)).result.columns.map((column) => column.column_name)).toEqual(['iata', 'city']);
  await api.delete(`dataset/${id}`);
});

test('mistakes are marked, a selection runs alone, and a long query stops', async ({ page, api }) => {
  await open(page, api);
  await page.getByRole('button', { name: 'Query airports' }).click();
  await expect(page.getByRole('textbox', { name: 'SQL', exact: true })).toContainText('FROM "airports"');
  await write(page, 'SELECT {{ 1|uper }}');
  await expect(page.locator('.cm-lintRange-error')).toHaveText('uper');
  await write(page, 'SELECT ctiy FROM airports;\nSELECT 6 * 7 AS answer');
  await expect(page.locator('.cm-lintRange-error')).toHaveText('ctiy');
  await page.keyboard.press('Shift+Home');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByRole('region', { name: 'Results' }).getByRole('cell')).toHaveText(['42']);

  await write(page, 'SELECT SUM(a.delay * b.delay) FROM flights a, flights b');
  await page.keyboard.press('ControlOrMeta+Enter');
  const latest = async () => (await api.get('query/?q=(order_column:id,order_direction:desc)')).result[0];
  await expect.poll(async () => (await latest()).status).toBe('running');
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(page.getByText('The query was stopped')).toBeVisible();
  await expect.poll(latest).toMatchObject({ status: 'stopped', end_time: expect.any(Number) });

  await page.getByRole('tab', { name: 'History' }).click();
  await page.getByRole('button', { name: 'SELECT 6 * 7 AS answer' }).first().click();
  await expect(page.getByRole('textbox', { name: 'SQL', exact: true })).toHaveText('SELECT 6 * 7 AS answer');
});
