import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { expect, expectAccessible, test } from './support';
import { card, control, figure, fromMenu, pick, recordRequests, settled } from './support/dashboards';
import { repository } from './support/server';

/** Asks the Parquet file itself, with none of Oriel's code in between. */
async function independently(select, rest) {
  const file = join(repository, 'web/node_modules/vega-datasets/data/flights-3m.parquet');
  const connection = await (await DuckDBInstance.create()).connect();
  const reader = await connection.runAndReadAll(`SELECT ${select} FROM read_parquet($1) WHERE ${rest}`, [file]);
  connection.closeSync();
  return reader.getRowsJS()[0];
}

const grouped = (number) => Number(number).toLocaleString('en-US');

test('an origin and a month give the figures that the Parquet file holds', async ({ page }) => {
  const march = `origin = 'SFO' AND year(date) = 2001 AND month(date) = 3`;
  const [flights, onTime, delay, late] = await independently(
    'count(*), 100 * count_if(delay < 15) / count(*), avg(delay), count_if(delay >= 60)',
    march,
  );
  const [busiest, onRoute] = await independently('destination, count(*)', `${march} GROUP BY 1 ORDER BY 2 DESC`);
  const requests = recordRequests(page);

  await page.goto('/dashboard/flights');
  await expect(figure(page, 'Flights')).toHaveText('3,000,000');
  await settled(page);
  expect(requests.map(({ charts }) => charts.length)).toEqual([8]);
  await pick(page, 'Origin', 'SFO');
  await control(page, 'Dates').click();
  await page.getByText('Calendar', { exact: true }).click();
  await expect(page.getByRole('button', { name: 'March 2001' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'March 2001' }).click();

  await expect(figure(page, 'Flights')).toHaveText(grouped(flights));
  await expect(figure(page, 'On time')).toHaveText(`${onTime.toFixed(1)}%`);
  await expect(figure(page, 'Average delay')).toHaveText(delay.toFixed(1));
  await expect(figure(page, 'An hour or more late')).toHaveText(grouped(late));

  await test.step('View query shows the values inside the inner query', async () => {
    await page.getByRole('tab', { name: 'Where' }).click();
    await page.getByRole('tab', { name: 'Routes' }).click();
    const firstRoute = card(page, 'Busiest routes').getByRole('row').nth(1);
    await expect(firstRoute).toContainText(`SFO → ${busiest}`);
    await expect(firstRoute).toContainText(grouped(onRoute));
    await fromMenu(page, 'Busiest routes', 'View query');
    const inspector = page.getByRole('dialog', { name: 'Query of Busiest routes' });
    await expect(inspector).toContainText(/origin IN \('SFO'\).*2001-03-01.*2001-04-01.*\) AS totals/s);
    await expect(inspector).toContainText(/Answered by(Database|Cache|Rollup|Shared scan).*Total[\d.]+ m?s/s);
    await page.keyboard.press('Escape');
  });

  await test.step('a cell drills to as many rows as it says, and to another column', async () => {
    await page.goBack();
    await page.goBack();
    await fromMenu(page, 'Flights', 'Drill to rows');
    const drill = page.getByRole('dialog', { name: 'Flights' });
    await expect(drill.getByText(`The first 1,000 of ${grouped(flights)} rows`)).toBeVisible();
    await drill.getByRole('combobox', { name: 'Drill by' }).click();
    await page.getByRole('option', { name: 'Destination' }).click();
    await drill.getByRole('application').press('ArrowRight');
    await page.keyboard.press('Enter');
    await drill.getByRole('button', { name: 'Rows' }).click();
    await expect(drill.getByRole('navigation')).toContainText(`Destination: ${busiest}`);
    await expect(drill.getByText(`${grouped(onRoute)} rows`)).toBeVisible();
    await expectAccessible(page);
    const saved = page.waitForEvent('download');
    await drill.getByRole('button', { name: 'Download CSV' }).click();
    const lines = readFileSync(await (await saved).path(), 'utf8')
      .trim()
      .split('\n');
    expect(lines).toHaveLength(Number(onRoute) + 1);
    await page.keyboard.press('Escape');
  });

  await test.step('a chart downloads as a picture and as a workbook', async () => {
    for (const [item, name, start] of [
      ['Download PNG', 'Busiest airports.png', 'PNG'],
      ['Download Excel', 'Busiest airports.xlsx', 'PK'],
    ]) {
      const saved = page.waitForEvent('download');
      await fromMenu(page, 'Busiest airports', item);
      expect((await saved).suggestedFilename()).toBe(name);
      expect(readFileSync(await (await saved).path(), 'latin1').slice(0, 4)).toContain(start);
    }
  });

  await test.step('a print has the screen’s layout, scaled to the paper', async () => {
    const chart = card(page, 'Busiest airports');
    const widthOf = () => chart.evaluate((element) => element.clientWidth);
    const onScreen = await widthOf();
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    await page.emulateMedia({ media: 'print' });
    await page.setViewportSize({ width: 720, height: 1000 });
    expect(Math.abs((await widthOf()) - onScreen)).toBeLessThan(12);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(720);
  });

  await test.step('a reload keeps the filters, in the dark and on a phone', async () => {
    await page.emulateMedia({ media: 'screen', colorScheme: 'dark' });
    await page.setViewportSize({ width: 390, height: 844 });
    await page.reload();
    await expect(figure(page, 'Flights')).toHaveText(grouped(flights));
    await settled(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expectAccessible(page);
  });
});
