import { readFile } from 'node:fs/promises';
import { expect, expectAccessible, test } from './support';

// As German Excel saves it: a title, semicolons, decimal commas, a totals row, and dates that read both ways.
const orders = `Bestellungen 2024

zip;customer;city;ordered;amount
01067;Zoë;Dresden;01/02/2024;1.200,50
01067;Bob;Dresden;03/02/2024;300,00
50667;Zoë;Köln;05/03/2024;20,25
50667;Zoë;Köln;06/03/2024;4,50
50667;Bob;Köln;07/04/2024;7,00
Summe;;;;1.532,25
`;

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const well = (page, name) => page.getByRole('group', { name, exact: true });
const rowsOf = (page) => page.getByRole('region', { name: "The chart's rows" }).getByRole('row');

async function choose(scope, label, option) {
  await scope.getByRole('combobox', { name: label, exact: true }).click();
  await (scope.page?.() ?? scope).getByRole('option', { name: option, exact: true }).click();
}

async function add(page, wellName, option) {
  await well(page, wellName).getByRole('button', { name: /^Add/ }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

async function uploadOrders(api, name) {
  const form = new FormData();
  form.append('file', new Blob([orders]), `${name}.csv`);
  form.append('options', JSON.stringify({ date_order: 'day_first' }));
  return (await api.post('upload', form)).id;
}

test('an analyst gets from a file to a filtered dashboard, through a Jinja dataset', async ({ page }) => {
  await page.goto('/upload');
  await expect(button(page, 'Choose a file')).toBeVisible();
  await expectAccessible(page);
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'Shop Orders.csv', mimeType: 'text/csv', buffer: Buffer.from(orders, 'latin1') });
  await expect(page.getByRole('alert')).toContainText('What date is “01/02/2024” in “ordered” (line 4)?');
  await expect(button(page, 'Create dataset')).toBeDisabled();
  await expectAccessible(page);
  await button(page, '1 February 2024 (day first)').click();
  await page.getByLabel('Type of ordered').selectOption('Date and time');
  await expect(page.getByRole('row').nth(1).getByRole('cell')).toHaveText([
    '01067',
    'Zoë',
    'Dresden',
    '2024-02-01 00:00:00',
    '1200.50',
  ]);
  await button(page, 'Create dataset').click();
  await expect(page.getByText('Loaded 5 rows into “shop_orders”.')).toBeVisible();

  await button(page, 'New').click();
  await page.getByRole('menuitem', { name: 'Dataset' }).click();
  await page.getByText('A SQL query').click();
  await choose(page, 'Database', 'Uploads');
  await page.getByLabel('Dataset name').fill('Spend by customer');
  const sql = page.getByRole('textbox', { name: 'SQL' });
  await sql.click();
  await page.keyboard.insertText('SELECT customer, sum(amount) AS spend FROM ');
  await page.keyboard.type('shop');
  await page.getByRole('option', { name: /shop_orders/ }).click();
  await page.keyboard.insertText(' WHERE true\n');
  await page.keyboard.type('filter_v');
  await page.getByRole('option', { name: /filter_values/ }).click();
  await page.keyboard.type('city');
  await page.keyboard.press('Control+End');
  await page.keyboard.insertText('\nGROUP BY customer');
  await expect(sql).toContainText("AND city IN {{ filter_values('city')|where_in }}");
  await expectAccessible(page);
  await button(page, 'Create dataset').click();

  await button(page, 'Add customer').click();
  await button(page, 'Add spend').click();
  await button(page, 'Table').click();
  await expect(rowsOf(page)).toHaveText(['customerSum of spend', 'Zoë1225.25', 'Bob307']);
  await expectAccessible(page);
  await page.getByRole('tab', { name: 'Style' }).click();
  await add(page, 'Colour by condition', 'customer');
  await page.getByRole('textbox', { name: 'Value', exact: true }).fill('Bob');
  await button(page, 'Apply').click();
  await expect(button(page, 'customer = Bob: green')).toBeVisible();
  await button(page, 'Save').click();
  const saving = page.getByRole('dialog', { name: 'Save the chart' });
  await expect(saving.getByLabel('Name')).toHaveValue('Sum of spend by customer');
  await choose(saving, 'Add to a dashboard', 'A new dashboard…');
  await saving.getByLabel('Dashboard title').fill('Customers');
  await button(saving, 'Save').click();

  const figures = page.getByRole('table').locator('tbody').getByRole('row');
  await expect(page.getByRole('heading', { name: 'Customers', level: 1 })).toBeVisible();
  await expect(figures).toHaveText([/Zoë.*1,225\.25/, /Bob.*307/]);
  await page.getByRole('link', { name: 'Edit', exact: true }).click();
  await page.getByRole('tab', { name: 'Filters' }).click();
  await page
    .getByRole('button', { name: /Add (a )?filter/ })
    .first()
    .click();
  const filter = page.getByRole('dialog', { name: 'Add a filter' });
  await filter.getByLabel('Name').fill('City');
  await choose(filter, 'Dataset', 'shop_orders');
  await choose(filter, 'Column', 'city');
  await button(filter, 'Add').click();
  await button(page, 'Save').click();

  await page.getByRole('button', { name: 'City: All' }).click();
  await page.getByRole('option', { name: 'Köln' }).click();
  await page.keyboard.press('Escape');
  await expect(figures).toHaveText([/Zoë.*24\.75/, /Bob.*7/]);
  await button(page, 'Menu of Sum of spend by customer').click();
  await page.getByRole('menuitem', { name: 'View query' }).click();
  await expect(page.getByRole('dialog')).toContainText("AND city IN ('Köln')");
});

test('Explore follows each change, explains a mistake, and keeps unsaved work in its address', async ({
  page,
  api,
}) => {
  await page.goto(`/explore?dataset_id=${await uploadOrders(api, 'explored')}`);
  await page.getByRole('button', { name: 'Sum of amount by city Bar' }).click();
  await expect(rowsOf(page)).toHaveText(['citySum of amount', 'Dresden1500.5', 'Köln31.75']);

  await add(page, 'Filters', 'customer');
  const editor = page.getByRole('dialog', { name: /^Edit/ });
  await editor.getByRole('checkbox', { name: 'Bob' }).check();
  await button(editor, 'Apply').click();
  await button(page, 'Sum of amount').click();
  await choose(editor, 'Aggregate', 'Maximum');
  await expectAccessible(page);
  await button(editor, 'Apply').click();
  await expect(rowsOf(page)).toHaveText(['cityMaximum of amount', 'Dresden300', 'Köln7']);

  await add(page, 'Metrics', 'Custom SQL…');
  await editor.getByRole('textbox', { name: 'SQL' }).fill('sum(amonut)');
  await button(editor, 'Apply').click();
  await expect(page.getByRole('alert')).toContainText('amonut');
  await expect(page.getByRole('region', { name: 'SQL' })).toContainText('GROUP BY');
  await button(page, 'Undo').click();

  await page.getByRole('button', { name: /^Chart type/ }).click();
  await page.getByRole('searchbox', { name: 'Search chart types' }).fill('treemap');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/treemap/);
  page.once('dialog', (leaving) => leaving.accept());
  await page.reload();
  await expect(page.getByRole('button', { name: 'Chart type: Treemap' })).toBeVisible();
  await expect(rowsOf(page)).toHaveText(['cityMaximum of amount', 'Dresden300', 'Köln7']);

  await button(page, 'Download').click();
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: 'Rows as CSV' }).click(),
  ]);
  expect(await readFile(await file.path(), 'utf8')).toContain('Dresden,300.00');

  await page.keyboard.press('Control+s');
  await page.getByRole('dialog').getByLabel('Name').press('Enter');
  await expect(page).toHaveURL(/explore\?slice_id=\d+$/);

  await button(page, 'Add zip').dragTo(well(page, 'Levels'));
  await button(well(page, 'Levels'), 'zip').dragTo(button(well(page, 'Levels'), 'city'));
  await expect(rowsOf(page).first()).toHaveText('zipcityMaximum of amount');
  await page.getByRole('tab', { name: 'Style' }).click();
  await button(page, 'Save').click();
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await expect(page.getByRole('tab', { name: 'Style', selected: true })).toBeVisible();
  await button(page, 'More actions').click();
  await page.getByRole('menuitem', { name: 'Version history' }).click();
  await button(page, 'Restore version 1').click();
  await expect(rowsOf(page).first()).toHaveText('cityMaximum of amount');

  await page.getByRole('link', { name: 'Charts' }).click();
  await page.getByRole('searchbox', { name: 'Search charts' }).fill('Maximum of amount');
  await expect(page.getByRole('row').last()).toContainText('Treemap');
  await expectAccessible(page);
});

test('a dataset gets a calculated column and a metric, and warns before it breaks a chart', async ({ page, api }) => {
  const id = await uploadOrders(api, 'edited');
  const params = JSON.stringify({ groupby: ['city'], metric: 'count' });
  await api.post('chart/', {
    slice_name: 'Cities',
    viz_type: 'pie',
    params,
    datasource_id: id,
    datasource_type: 'table',
  });
  await page.goto(`/datasets/${id}`);
  const dialog = page.getByRole('dialog');

  await button(page, 'Calculated column').click();
  await dialog.getByLabel('Name').fill('gross');
  await dialog.getByRole('textbox', { name: 'SQL' }).fill('amount * {{ 2|nosuch }}');
  await expect(dialog.getByText(/No filter is named 'nosuch'/)).toBeVisible();
  await dialog.getByRole('textbox', { name: 'SQL' }).fill('amount * 2');
  await button(dialog, 'Try it').click();
  await expect(dialog.getByRole('note')).toContainText('2401');
  await expectAccessible(page);
  await button(dialog, 'Apply').click();
  await button(page, 'Actions for city').click();
  await page.getByRole('menuitem', { name: 'Remove' }).click();

  await page.getByRole('tab', { name: /Metrics/ }).click();
  await button(page, 'Metric').click();
  await dialog.getByLabel('Name').fill('revenue');
  await dialog.getByRole('textbox', { name: 'SQL' }).fill('sum(amount)');
  await dialog.getByRole('combobox', { name: 'Number format' }).fill(',.1f');
  await button(dialog, 'Apply').click();
  await page.getByRole('tab', { name: 'Settings' }).click();
  await choose(page, 'Keep results in the cache for', '1 hour');
  await page.getByRole('switch', { name: 'Answer from automatic rollups' }).uncheck();
  await expectAccessible(page);

  await button(page, 'Save').click();
  await expect(dialog.getByRole('listitem')).toHaveText('Citiescity');
  await button(dialog, 'Cancel').click();
  await page.getByRole('tab', { name: /Columns/ }).click();
  await button(page, 'Sync columns').click();
  await expect(page.getByText('Added: city.')).toBeVisible();
  await button(page, 'Save').click();
  await expect(page.getByText('Saved “edited”.')).toBeVisible();
  expect((await api.get(`dataset/${id}`)).result).toMatchObject({
    cache_timeout: 3600,
    extra: '{"rollups":false}',
    columns: expect.arrayContaining([expect.objectContaining({ column_name: 'gross', type_generic: 0 })]),
    metrics: [{ metric_name: 'count' }, { metric_name: 'revenue', d3format: ',.1f' }],
  });

  await page.getByRole('tab', { name: 'Source' }).click();
  await page.getByRole('link', { name: 'Replace the rows from a file' }).click();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'april.csv', mimeType: 'text/csv', buffer: Buffer.from('zip,amount\n01067,5\n') });
  await button(page, 'Replace the rows…').click();
  await expect(dialog.getByRole('listitem')).toHaveText('Citiescity');
  await button(dialog, 'Replace').click();
  await expect(page.getByText('Loaded 1 row into “edited”.')).toBeVisible();

  await page.getByRole('tab', { name: 'Settings' }).click();
  await button(page, 'Delete the dataset…').click();
  await expect(dialog.getByRole('link', { name: 'Cities' })).toBeVisible();
  await dialog.getByLabel('Also delete the uploaded rows').check();
  await button(dialog, 'Delete').click();
  await expect(page.getByRole('heading', { name: 'Datasets' })).toBeVisible();
  await expect(page.getByRole('link', { name: 'edited' })).toHaveCount(0);
});
