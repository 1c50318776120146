import { afterDrag, expect, expectAccessible, test } from './support';
import { recordRequests } from './support/dashboards';
import { adminPassword } from './support/server';

const panel = (page) => page.getByRole('complementary', { name: 'Things to add' });
const grip = (page, name) => page.getByRole('button', { name: `Move ${name}`, exact: true });

async function add(page, section, name) {
  await panel(page).getByRole('tab', { name: section }).click();
  if (section === 'Charts') {
    await panel(page).getByRole('searchbox').fill(name);
  }
  await panel(page)
    .getByRole('button', { name: `Add ${name}`, exact: true })
    .click();
}

async function choose(dialog, label, option) {
  await dialog.getByRole('combobox', { name: label, exact: true }).click();
  await dialog.page().getByRole('option', { name: option }).first().click();
}

async function addFilter(page, opener, name, column) {
  await page.getByRole('button', { name: opener }).click();
  const dialog = page.getByRole('dialog', { name: 'Add a filter' });
  await dialog.getByLabel('Name').fill(name);
  await choose(dialog, 'Column', column);
  await dialog.getByRole('button', { name: 'Add', exact: true }).click();
}

async function openScopes(page) {
  await panel(page).getByRole('tab', { name: 'Filters' }).click();
  await page.getByRole('button', { name: 'Scopes' }).click();
  const dialog = page.getByRole('dialog');
  const box = (list) => (name) => dialog.getByRole('list', { name: list }).getByRole('checkbox', { name, exact: true });
  return { dialog, field: box('Filters'), chart: box('Charts'), words: dialog.getByRole('status').last() };
}

async function save(page) {
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page).toHaveURL(/dashboard\/\d+(\?|$)/);
}

/** Four figures over a dataset of four rows, so that nothing here waits for the flights. */
async function makeCharts(api, prefix) {
  const { result: databases } = await api.get('database/');
  const sql = `FROM (VALUES ('EU', 'Oslo'), ('EU', 'Rome'), ('US', 'Reno'), ('US', 'Waco')) AS t(region, city)`;
  const dataset = await api.post('dataset/', { database: databases[0].id, table_name: prefix, sql: `SELECT * ${sql}` });
  const ids = {};
  for (const name of ['Orders', 'Returns', 'Visits', 'Signups']) {
    const params = JSON.stringify({ metric: { expressionType: 'SQL', sqlExpression: 'COUNT(*)', label: 'n' } });
    const chart = { slice_name: `${prefix} ${name}`, viz_type: 'big_number_total', params };
    ids[name] = (await api.post('chart/', { ...chart, datasource_id: dataset.id, datasource_type: 'table' })).id;
  }
  return ids;
}

/** The names of the filters that the server lists for each chart. */
async function reachOf(api, id, charts) {
  const { result } = await api.get(`dashboard/${id}`);
  const names = new Map(JSON.parse(result.json_metadata).native_filter_configuration.map((f) => [f.id, f.name]));
  const lines = await api.lines(`dashboard/${id}/data`, {});
  const nameOf = (chartId) => Object.keys(charts).find((name) => charts[name] === chartId);
  return Object.fromEntries(
    lines.map((line) => [nameOf(line.chart_id), line.filters.flatMap((filter) => names.get(filter.id) ?? [])]),
  );
}

test('an author builds nested tabs from nothing, scopes two fields together, and the rules outlive new charts', async ({
  page,
  api,
}) => {
  const charts = await makeCharts(api, 'Shop');
  await page.goto('/dashboards/new');
  await page.getByRole('dialog').getByLabel('Title').fill('Shop');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/dashboard\/\d+\/edit/);
  const id = /dashboard\/(\d+)/.exec(page.url())[1];

  await openScopes(page);
  await expect(page.getByText('This dashboard has no filters')).toBeVisible();
  await page.keyboard.press('Escape');

  await add(page, 'Layout', 'Tabs');
  await page.getByLabel('Name of tab 1').fill('Sales');
  await add(page, 'Layout', 'Filter box');
  await add(page, 'Charts', 'Shop Orders');
  await addFilter(page, 'Add a field', 'Region', 'region');
  await addFilter(page, 'Add a field', 'City', 'city');
  await page.getByLabel('Name of tab 2').fill('Web');
  await add(page, 'Layout', 'Tabs');
  await page.getByLabel('Name of tab 1').last().fill('Traffic');
  await add(page, 'Charts', 'Shop Visits');
  await page.getByLabel('Name of tab 2').last().fill('Accounts');
  await add(page, 'Charts', 'Shop Signups');
  await expect(page.getByRole('region', { name: 'Layout' }).getByText('4', { exact: true })).toBeVisible();
  await expectAccessible(page);

  let scopes = await openScopes(page);
  await scopes.field('City').check();
  await expect(scopes.dialog.getByRole('heading', { name: '2 filters together' })).toBeVisible();
  await scopes.chart('Sales').uncheck();
  await expect(scopes.chart('Whole dashboard')).toBeChecked({ indeterminate: true });
  await expect(scopes.words).toHaveText(/All charts in the tab “Web”\. .* only if it is placed in “Web”/);

  // A tick on a tab during a search leaves the tab's hidden charts as they were.
  await scopes.dialog.getByRole('button', { name: 'City', exact: true }).click();
  await scopes.chart('Sales').check();
  await scopes.dialog.getByRole('searchbox').fill('signups');
  await expect(scopes.chart('Shop Visits')).toBeHidden();
  await scopes.chart('Web').uncheck();
  await scopes.dialog.getByRole('searchbox').clear();
  await expect(scopes.chart('Shop Visits')).toBeChecked();
  await expect(scopes.words).toHaveText(/All charts except “Shop Signups”\. .* wherever it is placed/);

  // Each field remembers its own closed branches.
  await scopes.dialog.getByRole('button', { name: 'Show what is in Web' }).click();
  await scopes.dialog.getByRole('button', { name: 'Region', exact: true }).click();
  await expect(scopes.chart('Shop Signups')).toBeChecked();
  await expectAccessible(page);
  await scopes.dialog.getByRole('button', { name: 'City', exact: true }).click();
  await expect(scopes.chart('Shop Signups')).toBeHidden();
  await scopes.dialog.getByRole('button', { name: 'Save' }).click();
  await expect(scopes.dialog).toBeHidden();
  await save(page);
  expect(await reachOf(api, id, charts)).toEqual({ Orders: ['City'], Visits: ['Region', 'City'], Signups: ['Region'] });

  // A new tab with a new chart, and a chart dragged into another tab. Cancel in the selector changes nothing.
  await page.goto(`/dashboard/${id}/edit`);
  scopes = await openScopes(page);
  await expect(scopes.words).toHaveText(/All charts in the tab “Web”/);
  await scopes.chart('Web').uncheck();
  await scopes.dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('button', { name: 'Scopes' })).toBeFocused();
  await expect(page.getByRole('button', { name: 'Save', exact: true })).toBeDisabled();
  await page.getByRole('button', { name: 'Remove tab Web' }).click();
  await expect(panel(page).getByRole('button', { name: 'Edit filter Region' })).toContainText('Reaches no chart');
  await page.getByRole('button', { name: 'Undo' }).click();
  await grip(page, 'chart Shop Orders').dragTo(page.getByLabel('Name of tab 2'), { steps: 8 });
  await expect(grip(page, 'chart Shop Orders')).toBeHidden();
  await afterDrag(page);
  await page.getByRole('button', { name: 'Add a tab' }).first().click();
  await add(page, 'Charts', 'Shop Returns');
  await save(page);
  await expect(page.getByRole('tab', { name: 'Tab 3' })).toHaveAttribute('aria-selected', 'true');
  expect(await reachOf(api, id, charts)).toEqual({
    Orders: ['Region', 'City'],
    Visits: ['Region', 'City'],
    Signups: ['Region'],
    Returns: ['City'],
  });
});

test('the keyboard moves and resizes, undo takes it back, and no save or change is lost', async ({ page, api }) => {
  await makeCharts(api, 'Desk');
  const { id } = await api.post('dashboard/', { dashboard_title: 'Desk' });
  await page.goto(`/dashboard/${id}/edit`);
  await add(page, 'Charts', 'Desk Orders');
  await add(page, 'Charts', 'Desk Visits');
  const titles = () => page.getByLabel('Title of the chart').evaluateAll((all) => all.map((input) => input.value));

  await grip(page, 'chart Desk Visits').press('Space');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Space');
  await expect.poll(titles).toEqual(['Desk Visits', 'Desk Orders']);
  await expect(grip(page, 'chart Desk Visits')).toBeFocused();
  await page.keyboard.press('Control+z');
  await expect.poll(titles).toEqual(['Desk Orders', 'Desk Visits']);
  await page.getByRole('button', { name: 'Redo' }).click();

  const width = page.getByRole('separator', { name: 'Width of chart Desk Orders' });
  await width.press('ArrowRight');
  await expect(width).toHaveAttribute('aria-valuenow', '4');
  const height = page.getByRole('separator', { name: 'Height of chart Desk Orders' });
  const edge = await height.boundingBox();
  await page.mouse.move(edge.x + 40, edge.y + 7);
  await page.mouse.down();
  await page.mouse.move(edge.x + 40, edge.y + 87, { steps: 3 });
  await page.mouse.up();
  await expect(height).toHaveAttribute('aria-valuenow', '26');

  await page.getByRole('link', { name: 'Discard' }).click();
  await page.getByRole('dialog', { name: 'Leave without saving?' }).getByRole('button', { name: 'Cancel' }).click();

  await api.put(`dashboard/${id}`, { dashboard_title: 'Desk, renamed by a colleague' });
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByRole('button', { name: 'Save mine as a copy' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('heading', { name: 'Desk (copy)' })).toBeVisible();

  const stored = async (key) => (await api.get(`dashboard/${key}`)).result;
  expect((await stored(id)).dashboard_title).toBe('Desk, renamed by a colleague');
  const position = JSON.parse((await stored(/dashboard\/(\d+)/.exec(page.url())[1])).position_json);
  const [row] = position.GRID_ID.children;
  expect(position[row].children.map((cell) => position[cell].meta)).toMatchObject([
    { sliceName: 'Desk Visits', width: 3, height: 16 },
    { sliceName: 'Desk Orders', width: 4, height: 26 },
  ]);
});

test('an author maps a filter to a differently named column, and gets it saved whatever is in the way', async ({
  page,
  api,
}) => {
  const { result: databases } = await api.get('database/');
  const { id } = await api.post('dashboard/', { dashboard_title: 'Mapped' });
  const params = JSON.stringify({ metric: { expressionType: 'SQL', sqlExpression: 'COUNT(*)', label: 'n' } });
  for (const column of ['origin_airport', 'airport']) {
    const sql = `SELECT * FROM (VALUES ('JFK'), ('JFK'), ('SFO')) AS t(${column})`;
    const dataset = await api.post('dataset/', { database: databases[0].id, table_name: `by_${column}`, sql });
    const source = { datasource_id: dataset.id, datasource_type: 'table' };
    await api.post('chart/', { slice_name: column, viz_type: 'big_number_total', params, dashboards: [id], ...source });
  }
  const requests = recordRequests(page);
  await page.goto(`/dashboard/${id}/edit`);
  const figures = (text) => page.locator('[data-drawing]').filter({ hasText: new RegExp(`^${text}$`) });
  await expect(figures('3')).toHaveCount(2);
  expect(requests.map(({ charts }) => charts.length)).toEqual([2]);

  await panel(page).getByRole('tab', { name: 'Filters' }).click();
  await page.getByRole('button', { name: 'Add filter' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(dialog.getByText('Choose the column to filter by.')).toBeVisible();
  await choose(dialog, 'Dataset', 'by_origin_airport');
  await choose(dialog, 'Column', 'origin_airport');
  await dialog.getByLabel('Start with the first value').check();
  await dialog.getByRole('tab', { name: 'Options' }).click();
  await dialog.getByLabel('Offer only the values').fill("terminal = 'A'");
  await expect(dialog.getByText(/column "terminal" not found/)).toBeVisible();
  await dialog.getByLabel('Offer only the values').clear();
  await dialog.getByRole('tab', { name: 'Other datasets' }).click();
  await choose(dialog, 'Column in by_airport', 'airport');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Add', exact: true }).click();

  await test.step('a refused address is shown in its field', async () => {
    await page.getByRole('button', { name: 'Properties' }).click();
    await dialog.getByLabel('Address').fill('flights');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Control+s');
    await expect(dialog.getByText('Another dashboard has this address.')).toBeVisible();
    await expect(dialog.getByLabel('Address')).toBeFocused();
    await dialog.getByLabel('Address').fill('mapped airports!');
    await page.keyboard.press('Enter');
  });

  await test.step('a save outlives the session, and replaces a newer version but not its sharing', async () => {
    await api.put(`dashboard/${id}`, { dashboard_title: 'Theirs', published: true });
    await page.context().clearCookies();
    await page.getByRole('button', { name: 'Save', exact: true }).click();
    const password = page
      .getByRole('dialog', { name: 'Your session has ended' })
      .getByLabel('Password', { exact: true });
    await password.fill('wrong');
    await password.press('Enter');
    await expect(page.getByText('The user name or the password is wrong.')).toBeVisible();
    await password.fill(adminPassword);
    await password.press('Enter');
    await page.getByRole('button', { name: 'Replace theirs' }).click();
    await expect(page.getByRole('link', { name: 'Edit' })).toBeVisible();
    await expect(figures('2')).toHaveCount(2);
    const { result } = await api.get(`dashboard/${id}`);
    expect(result).toMatchObject({ dashboard_title: 'Mapped', slug: 'mapped-airports', published: true });
  });

  await test.step('their version comes back from the history', async () => {
    await page.getByRole('button', { name: 'Dashboard menu' }).click();
    await page.getByRole('menuitem', { name: 'Version history' }).click();
    const theirs = dialog.getByRole('listitem').filter({ hasText: 'Renamed from “Mapped”' });
    await theirs.getByRole('button', { name: 'Restore' }).click();
    await expect(page.getByRole('heading', { name: 'Theirs' })).toBeVisible();
    await expect(figures('3')).toHaveCount(2);
  });
});
