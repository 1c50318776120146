import { readFileSync } from 'node:fs';
import { expect, expectAccessible, test } from './support';
import { card, control, figure, fromMenu, pick, recordRequests, settled, workshop } from './support/dashboards';

const towns = `SELECT * FROM (VALUES ('USA', 'New York', 8), ('USA', 'Boston', 1), ('UK', 'London', 9), ('UK', 'Leeds', 1), ('UK', 'York', 0))
  AS t(country, city, people)`;
const bars = (page, title) => card(page, title).getByRole('button', { name: /filters applied/ });
const scope = (rootPath, excluded = []) => ({ scope: { rootPath, excluded } });

test('seven filters show as four bars and a group, and an indicator leads to its field in another tab', async ({
  page,
  api,
}) => {
  const make = await workshop(api);
  const names = ['a', 'b', 'c', 'd', 'e', 'f', 'g'].map((letter) => `col_${letter}`);
  const wide = await make.dataset(`SELECT ${names.map((name) => `'v' || range AS ${name}`)} FROM range(3)`);
  const [deep, apart] = [await make.chart('Deep', wide), await make.chart('Apart', wide)];
  const narrow = await make.chart('Narrow', await make.dataset(`SELECT 'v1' AS col_a`));
  const box = ['MARKDOWN-box', { filterBox: true, text: 'Choices', width: 8, height: 30 }];
  const nested = ['TABS-inner', ['TAB-First'], ['TAB-Second', ['ROW-b', deep, apart, narrow]]];
  const address = await make.dashboard(
    ['TABS-top', ['TAB-Setup', ['ROW-a', box]], ['TAB-Figures', nested]],
    names.map((name) =>
      make.filter(wide, name, { filterBox: 'MARKDOWN-box', isInstant: false, ...scope(['ROOT_ID'], [apart]) }),
    ),
  );
  const requests = recordRequests(page);

  await page.goto(address);
  await pick(page, 'col_g', 'v1');
  await expect(page.getByRole('tab', { name: 'Figures' })).toHaveAttribute('data-lit');
  await expect(page.getByRole('tab', { name: 'Setup' })).not.toHaveAttribute('data-lit');
  await expect(control(page, 'col_g')).toHaveAccessibleName('col_g: v1 (not applied yet)');
  await page.getByRole('button', { name: 'Apply' }).click();
  await page.getByRole('tab', { name: 'Figures' }).click();
  expect(requests).toEqual([]);
  await page.getByRole('tab', { name: 'Second' }).click();

  await expect(figure(page, 'Deep')).toHaveText('1');
  await expect(bars(page, 'Deep')).toHaveAccessibleName('1 of 7 filters applied');
  await expect(bars(page, 'Deep').locator('span')).toHaveText(['', '', '', '', '+3']);
  await expect(bars(page, 'Narrow').locator('span')).toHaveCount(1);
  await expect(figure(page, 'Apart')).toHaveText('3');
  await expect(bars(page, 'Apart')).toHaveCount(0);
  for (const [title, reason] of [
    ['Apart', 'Its scope leaves this chart out'],
    ['Narrow', 'The chart’s data has no such column'],
  ]) {
    await page.getByRole('button', { name: `Menu of ${title}` }).click();
    await expect(page.getByRole('menuitem', { name: `col_g ${reason}` })).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('button', { name: `Menu of ${title}` })).toBeFocused();
  }

  await bars(page, 'Deep').focus();
  await expect(card(page, 'Deep').getByRole('button', { name: 'col_g v1' })).toBeVisible();
  await expectAccessible(page);
  await card(page, 'Deep')
    .getByRole('group', { name: '3 more filters' })
    .getByRole('button', { name: 'col_e Not filtered' })
    .click();

  await expect(page.getByRole('tab', { name: 'Setup' })).toHaveAttribute('aria-selected', 'true');
  await expect(card(page, 'Choices')).toHaveCSS('outline-style', 'solid');
  await expect(page.locator('[data-highlighted]')).toHaveText(/^col_e/);
  await expect(control(page, 'col_e')).toBeFocused();
  await page.goBack();
  await expect(figure(page, 'Deep')).toHaveText('1');
});

test('F4, F5: scopes and cascades decide what is asked, and links open whole', async ({ page, api, context }) => {
  const make = await workshop(api);
  const dataset = await make.dataset(towns);
  const [inside, beside, outside] = await Promise.all(
    ['Inside', 'Beside', 'Outside'].map((name) => make.chart(name, dataset)),
  );
  const single = { controlValues: { multiSelect: false } };
  const address = await make.dashboard(
    [
      'TABS-top',
      ['TAB-Start'],
      ['TAB-P', ['TABS-inner', ['TAB-C1', ['ROW-a', inside, beside]], ['TAB-C2', ['ROW-b', outside]]]],
    ],
    [
      make.filter(dataset, 'country', { ...single, ...scope(['TAB-C1']) }),
      make.filter(dataset, 'city', { cascadeParentIds: ['country'], ...scope(['TAB-C1'], [beside]) }),
      make.filter(dataset, 'people', { filterType: 'filter_range', ...scope(['TAB-C1'], [inside]) }),
    ],
  );
  const link = `${address}?native_filters=(country:(filterState:(value:!(USA))),city:(filterState:(value:!('New York'))))`;

  await page.goto(`${link}#TAB-C2`);
  await expect(figure(page, 'Outside')).toHaveText('5');
  await expect(bars(page, 'Outside')).toHaveCount(0);
  await fromMenu(page, 'Outside', 'View query');
  await expect(page.getByRole('region', { name: 'SQL' })).toContainText(/virtual_table\s+LIMIT/);

  await page.goto('about:blank');
  await page.goto(`${link}#TAB-C1`);
  await expect(figure(page, 'Inside')).toHaveText('1');
  await expect(figure(page, 'Beside')).toHaveText('2');
  const requests = recordRequests(page);
  await control(page, 'country').click();
  await page.getByRole('option', { name: 'UK' }).click();
  await expect(figure(page, 'Inside')).toHaveText('3');
  expect(requests.map(({ filters }) => filters)).toEqual([{ country: ['UK'], city: null }]);

  await pick(page, 'city', 'Leeds');
  await expect(figure(page, 'Inside')).toHaveText('1');
  await control(page, 'people').click();
  await page.getByLabel('Maximum').fill('1');
  await page.keyboard.press('Enter');
  await expect(figure(page, 'Beside')).toHaveText('2');
  expect(requests.slice(1).map(({ charts }) => charts)).toEqual([[inside], [beside]]);

  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await fromMenu(page, 'Beside', 'Copy link to this chart');
  await expect(page.getByText('Link copied')).toBeVisible();
  const permalink = await page.evaluate(() => navigator.clipboard.readText());
  for (let step = 0; step < 3; step++) {
    await page.goBack();
  }
  await expect(control(page, 'city')).toHaveAccessibleName('city: New York');
  await page.goto(permalink);
  await expect(control(page, 'city')).toHaveAccessibleName('city: Leeds');
  await expect(card(page, 'Beside')).toHaveAttribute('data-spot');
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect(figure(page, 'Inside')).toHaveText('5');

  await page.goto(`${address}?native_filters=(gone:(filterState:(value:!(1))))`);
  await expect(page.getByText('filters that the dashboard does not have: gone')).toBeVisible();
  await page.goto('/dashboard/gone');
  await expect(page.getByRole('link', { name: 'See the dashboards' })).toHaveAttribute('href', '/dashboards');
});

test('a click on one of several lines filters by that line, over all its days', async ({ page, api }) => {
  const make = await workshop(api);
  const dataset = await make.dataset(`SELECT DATE '2024-01-01' + range::INT AS day, size, amount
    FROM range(5), (VALUES ('small', 10), ('large', 90)) AS t(size, amount)`);
  const metric = { ...make.rows, sqlExpression: 'SUM(amount)' };
  const form = { x_axis: 'day', groupby: ['size'], metrics: [metric] };
  const lines = await make.chart('Lines', dataset, 'echarts_timeseries_line', form);
  const total = await make.chart('Total', dataset, 'big_number_total', { metric });
  await page.goto(await make.dashboard(['GRID_ID', ['ROW-a', lines, total]]));
  await expect(figure(page, 'Total')).toHaveText('500');

  const drawing = card(page, 'Lines').locator('canvas');
  const { width, height } = await drawing.boundingBox();
  await drawing.click({ position: { x: width / 2, y: height / 5 } });

  await expect(figure(page, 'Total')).toHaveText('450');
  await expect(card(page, 'Lines').getByRole('button', { name: 'Stop filtering by size: large' })).toBeVisible();
});

test.describe(() => {
  test.use({ timezoneId: 'America/Chicago' });

  test('F1, V1, V2: values stay exact in options, tables, the address and files', async ({ page, api }) => {
    const make = await workshop(api);
    const id = '-3297260625658750778';
    const dataset = await make.dataset(`SELECT id::BIGINT AS id, v, DATE '2023-07-24' AS day
      FROM (VALUES (${id}, NULL), (-3297260625658750777, ''), (1, '<NULL>'), (2, 'foo')) AS t(id, v)`);
    const ids = await make.chart('Ids', dataset, 'table', { groupby: ['id'], metrics: [make.rows] });
    const rows = await make.chart('Rows', dataset, 'table', { query_mode: 'raw', all_columns: ['id', 'day'] });
    await page.goto(
      await make.dashboard(['GRID_ID', ['ROW-a', ids, rows]], [make.filter(dataset, 'v'), make.filter(dataset, 'day')]),
    );
    const cells = card(page, 'Rows').getByRole('cell');

    await control(page, 'v').click();
    await expect(page.getByRole('option')).toHaveText(['(empty)', '<NULL>', 'foo', '(null)']);
    await expectAccessible(page);
    for (const [option, expected] of Object.entries({
      '(null)': id,
      '(empty)': '-3297260625658750777',
      '<NULL>': '1',
    })) {
      await page.getByRole('option', { name: option, exact: true }).click();
      await expect(cells).toHaveText([expected, /2023-07-24|Jul 24, 2023/]);
      await page.getByRole('option', { name: option, exact: true }).click();
    }
    await page.keyboard.press('Escape');
    await pick(page, 'day', 'Jul 24, 2023');
    await expect(cells).toHaveCount(8);

    await card(page, 'Ids').getByRole('cell', { name: id }).click();
    await expect(page).toHaveURL(new RegExp(id));
    await page.reload();
    await expect(cells).toHaveText([id, /24/]);
    await expect(page.getByRole('button', { name: `Stop filtering by id: ${id}` })).toHaveCount(2);
    const saved = page.waitForEvent('download');
    await fromMenu(page, 'Rows', 'Download CSV');
    expect(readFileSync(await (await saved).path(), 'utf8')).toContain(`\n${id},2023-07-24`);
  });
});

test('charts that fail say why, the others draw, and an author’s styles stay inside', async ({ page, api }) => {
  const make = await workshop(api);
  const dataset = await make.dataset(`${towns} WHERE people >= {{ url_param('least', 0) }}`);
  const charts = [
    await make.chart('Good', dataset),
    await make.chart('Column', dataset, 'pie', { groupby: ['planet'], metric: make.rows }),
    await make.chart('Failing', dataset, 'big_number_total', {
      metric: { ...make.rows, sqlExpression: 'SUM(city::INT)' },
    }),
  ];
  const text = [
    'MARKDOWN-a',
    { code: '**Bold** <img src="data:image/png;base64,AA" onerror="document.title = 1">', width: 4, height: 10 },
  ];
  const css = 'a, .header-title { color: rgb(1, 2, 3) !important } } header { display: none } body { cursor: help }';
  const address = await make.dashboard(['GRID_ID', ['ROW-a', ...charts], ['ROW-b', text]], [], { css });

  await page.goto(`${address}?least=5`);
  await expect(figure(page, 'Good')).toHaveText('2');
  await expect(card(page, 'Column').getByRole('alert')).toContainText('planet');
  await expect(card(page, 'Failing').getByRole('alert')).toContainText('Could not convert');
  await expect(page.locator('strong')).toHaveText('Bold');
  await expect(page.locator('[onerror]')).toHaveCount(0);
  await expect(page.getByRole('heading', { name: 'Good' })).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(page.getByRole('link', { name: 'Dashboards' })).not.toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(page.locator('body')).not.toHaveCSS('cursor', 'help');
  await expect(page.locator('.dashboard')).toHaveCSS('cursor', 'help');

  await page.route('**/data', (route) => route.abort(), { times: 1 });
  await page.getByRole('button', { name: 'Refresh the data' }).click();
  await expect(card(page, 'Good').getByRole('alert')).toContainText('cannot be reached');
  await card(page, 'Good').getByRole('button', { name: 'Try again' }).click();
  await expect(figure(page, 'Good')).toHaveText('2');
});

test('S1: of 45 charts the visible ones paint first, and hidden tabs ask for nothing', async ({ page, api }) => {
  const make = await workshop(api);
  const dataset = await make.dataset(towns);
  const ids = await Promise.all(Array.from({ length: 45 }, (_, index) => make.chart(`Figure ${index}`, dataset)));
  const rows = Array.from({ length: 15 }, (_, row) => [`ROW-${row}`, ...ids.slice(row * 3, row * 3 + 3)]);
  const tabs = ['TABS-top', ['TAB-Long', ...rows.slice(0, 12)], ['TAB-Hidden', ...rows.slice(12)]];
  const address = await make.dashboard(tabs, [make.filter(dataset, 'country')]);
  await api.lines(`${address.slice(1)}/data`, {});
  const requests = recordRequests(page);
  await page.addInitScript(() => {
    window.answered = [];
    new MutationObserver((changes) => {
      const cards = changes
        .map(({ target }) => target)
        .filter((each) => each.dataset.chart && each.ariaBusy === 'false');
      window.answered.push(
        ...cards
          .map((each) => each.getBoundingClientRect())
          .map(({ top, bottom }) => top <= innerHeight && bottom >= 0),
      );
    }).observe(document, { subtree: true, attributeFilter: ['aria-busy'] });
  });

  await page.goto(`${address}#CHART-${ids[35]}`);
  await expect(page.locator('[data-figure]')).toHaveCount(36);
  const visibility = await page.evaluate(() => window.answered);
  expect(visibility).toContain(false);
  expect(visibility.lastIndexOf(true)).toBeLessThan(visibility.indexOf(false));
  expect(requests.map(({ charts }) => charts.toSorted())).toEqual([ids.slice(0, 36).toSorted()]);

  await test.step('a request that a newer one replaces is cancelled', async () => {
    await page.route('**/data', () => undefined, { times: 1 });
    const cancelled = page.waitForEvent('requestfailed', (request) => request.url().endsWith('/data'));
    await pick(page, 'country', 'UK', 'USA');
    expect((await cancelled).postDataJSON().filters).toEqual({ country: ['UK'] });
    await settled(page);
  });
});

test('an old filter box works in place, and the dashboard refreshes itself', async ({ page, api }) => {
  const make = await workshop(api);
  const dataset = await make.dataset(towns);
  const filter_configs = [
    { column: 'country', defaultToFirstItem: true, multiple: false },
    { column: 'city', clearable: false },
  ];
  const box = await make.chart('Old box', dataset, 'filter_box', { filter_configs });
  const [all, immune] = [await make.chart('All', dataset), await make.chart('Immune', dataset)];
  const metadata = {
    filter_immune_slice_fields: { [immune]: ['city'] },
    timed_refresh_immune_slices: [immune],
    refresh_frequency: 600,
  };
  const address = await make.dashboard(['GRID_ID', ['ROW-a', box, all, immune]], [], {
    json_metadata: JSON.stringify(metadata),
  });
  await page.clock.install();

  await page.goto(address);
  await expect(control(page, 'country')).toHaveAccessibleName('country: UK');
  await expect(figure(page, 'Immune')).toHaveText('3');
  await expect(card(page, 'All')).toContainText('Choose a value for city');
  await pick(page, 'city', 'York', 'Boston');
  await card(page, 'Old box').getByRole('button', { name: 'Apply' }).click();
  await expect(figure(page, 'All')).toHaveText('1');

  const refreshed = page.waitForRequest('**/data');
  await page.clock.fastForward(600_000);
  expect((await refreshed).postDataJSON()).toMatchObject({ charts: [all], force: true });

  await fromMenu(page, 'All', 'Full screen');
  await expect(page.getByRole('dialog', { name: 'All' }).locator('[data-figure]')).toHaveText('1');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Dashboard menu' }).click();
  await page.getByRole('menuitem', { name: 'Full screen' }).click();
  await expect(page.locator('[data-full]')).toBeVisible();
  await page.getByRole('button', { name: 'Leave full screen' }).click();
  await expect(page.locator('[data-full]')).toHaveCount(0);
});

test.describe(() => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test('a finger reads a mark, filters by it and takes the filter into Explore', async ({ page, api }) => {
    const make = await workshop(api);
    const dataset = await make.dataset(towns);
    const total = await make.chart('Total', dataset);
    const shares = await make.chart('Shares', dataset, 'treemap_v2', { groupby: ['country'], metric: make.rows });
    const address = await make.dashboard(
      ['GRID_ID', ['ROW-a', total, shares]],
      ['country', 'city', 'people'].map((name) => make.filter(dataset, name)),
    );
    await page.goto(address);
    await expect(figure(page, 'Total')).toHaveText('5');
    await control(page, 'people').tap();
    await expect(page.getByRole('option').first()).toBeVisible();
    await expect(page.getByRole('combobox')).not.toBeFocused();
    await page.getByRole('button', { name: 'Done' }).tap();

    const tapLargest = () =>
      card(page, 'Shares')
        .getByRole('application')
        .tap({ position: { x: 40, y: 60 } });
    await tapLargest();
    await expect(page.getByRole('tooltip')).toContainText(/UK.*Tap again/);
    await tapLargest();
    await page.getByRole('menuitem', { name: 'Filter the other charts' }).tap();
    await expect(figure(page, 'Total')).toHaveText('3');
    await expect(card(page, 'Filters').getByRole('button', { name: 'Stop filtering by country: UK' })).toBeInViewport();

    await fromMenu(page, 'Total', 'Open in Explore');
    await expect(page.getByText('country is UK')).toBeVisible();
    await expect(page.locator('[data-figure]')).toHaveText('3');
    await page.goBack();
    await expect(figure(page, 'Total')).toHaveText('3');
  });
});
