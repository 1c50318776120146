import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, expectAccessible, test } from './support';
import { apiAs } from './support/api';
import { adminPassword, repository, startOriel } from './support/server';

const fixtures = join(repository, 'tests/Oriel.Server.Tests/Bundles/Fixtures');
const realExports = join(repository, '../shared/bundles');

function zipOf(folder) {
  const zip = test.info().outputPath(`${basename(folder)}.zip`);
  mkdirSync(dirname(zip), { recursive: true });
  execFileSync('python3', ['-m', 'zipfile', '-c', zip, folder]);
  return zip;
}

async function withOwnServer(page, command, run) {
  const oriel = await startOriel(command);
  try {
    const data = { username: 'admin', password: adminPassword };
    await page.request.post(`${oriel.url}/api/v1/security/session`, { data });
    await run(oriel.url, await apiAs(oriel.url, 'admin', adminPassword));
    await page.goto('about:blank');
  } finally {
    await oriel.stop();
  }
}

/** A copy of the small bundle, with one file changed. */
function copyOfBundle() {
  const folder = test.info().outputPath('shop');
  cpSync(join(fixtures, 'version-1'), folder, { recursive: true });
  const edit = (kind, name, from, to) => {
    const path = join(
      folder,
      kind,
      readdirSync(join(folder, kind)).find((file) => file.startsWith(name)),
    );
    writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));
  };
  return { folder, edit };
}

test('an export is checked, given its macros, imported and opened, and none of its code runs', async ({ page }) => {
  const { folder, edit } = copyOfBundle();
  const planted = '/planted-by-the-export';
  edit('charts', 'Total', 'SUM(amount)', "SUM({{ translate_column('amount') }})");
  edit('charts', 'Total', 'params:', `params:\n  js_data_mutator: "fetch('${planted}')"`);
  edit(
    'dashboards',
    'Shop',
    /^css: .*/m,
    `css: "@import url(${planted}); * { color: rgb(1, 2, 3) !important; background: url(${planted}) } p { --a: url(${planted}); background: var(--a) }"`,
  );
  edit('dashboards', 'Shop', /code: .*/, `code: "Welcome <script>fetch('${planted}')</script>"`);
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));

  await withOwnServer(page, ['serve'], async (url, api) => {
    await page.goto(`${url}/import`);
    await page.getByLabel('File').setInputFiles({ name: 'notes.zip', mimeType: '', buffer: Buffer.from('notes') });
    await expect(page.getByRole('alert')).toContainText('is not a Superset export');
    await page.getByRole('button', { name: 'Choose another file' }).click();

    await page.getByLabel('File').setInputFiles(zipOf(folder));
    const total = page.getByRole('row', { name: /^Total/ });
    await expect(total).toContainText("No macro is named 'translate_column'");
    await expectAccessible(page);
    await page.locator('input[type=file]').setInputFiles(join(fixtures, 'site-macros.jinja'));
    await expect(total).toContainText('Works differently');
    await expect(total).toContainText('JavaScript in a chart never runs');

    await page.getByRole('button', { name: 'Import', exact: true }).click();
    await page.getByRole('link', { name: 'Open the dashboard' }).click();
    await expect(page.locator('[data-figure]')).toHaveText('60');
    await expect(page.getByText('Welcome')).toHaveCSS('color', 'rgb(1, 2, 3)');
    await expect(page.getByRole('link', { name: 'Datasets' })).not.toHaveCSS('color', 'rgb(1, 2, 3)');
    expect(requested.filter((address) => address.includes(planted))).toEqual([]);
    expect((await api.get('log/audit')).result.find(({ kind }) => kind === 'chart').address).toBe('127.0.0.1');

    await page.goto(`${url}/import`);
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Export everything' }).click();
    await page.getByLabel('File').setInputFiles(await (await download).path());
    await expect(page.getByRole('row', { name: /^Total/ })).toContainText('Same as here');
  });
});

test('a served folder shows a broken edit over its last good version, then the mended one', async ({ page }) => {
  const { folder, edit } = copyOfBundle();
  await withOwnServer(page, ['serve', folder], async (url) => {
    await page.goto(`${url}/dashboard/shop`);
    await expect(page.locator('[data-figure]')).toHaveText('60');
    edit('charts', 'Total', 'SUM(amount)', '"MAX(amount)');
    await expect(page.getByRole('alert')).toContainText('charts/Total');
    await expect(page.locator('[data-figure]')).toHaveText('60');
    edit('charts', 'Total', '"MAX', 'MAX');
    await expect(page.locator('[data-figure]')).toHaveText('30');
    await expect(page.getByRole('alert')).toBeHidden();
  });
});

/** Twelve made-up rows in a dataset's own columns, since the exports come without their databases. */
function madeUpRows(columns) {
  const values = ['n + 1', "'item ' || n % 4", "date_trunc('day', localtimestamp) - to_days(9 * n)", 'n % 2 = 0'];
  const items = columns
    .filter((column) => !column.expression)
    .map(({ column_name, type_generic }) => `${values[type_generic ?? 1]} AS "${column_name.replaceAll('"', '""')}"`);
  return `SELECT ${items.join(', ') || 'n'} FROM range(12) numbers(n)`;
}

test('every dashboard of the real exports opens', async ({ page }) => {
  test.skip(!existsSync(realExports), 'The third-party exports in ../shared/bundles are absent.');
  test.setTimeout(600_000);
  await withOwnServer(page, ['serve'], async (url, api) => {
    const rows = await api.post('database/', { database_name: 'Made up', sqlalchemy_uri: 'duckdb:///:memory:' });
    const items = [];
    const names = readdirSync(realExports).filter((name) => !/^(LICENSES|README)/.test(name));
    for (const name of names) {
      const form = new FormData();
      form.set('bundle', new Blob([readFileSync(zipOf(join(realExports, name)))]), 'export.zip');
      form.set('macros', new Blob([readFileSync(join(fixtures, 'site-macros.jinja'))]), 'site.jinja');
      items.push(...(await api.post('assets/import/report', form)).items);
    }
    const idsOf = (kind) => new Set(items.filter((item) => item.kind === kind).map((item) => item.id));
    for (const id of idsOf('dataset')) {
      const sql = madeUpRows((await api.get(`dataset/${id}`)).result.columns);
      await api.put(`dataset/${id}`, { database_id: rows.id, table_name: `${id}`, schema: null, catalog: null, sql });
    }

    let drawn = 0;
    for (const id of idsOf('dashboard')) {
      const title = (await api.get(`dashboard/${id}`)).result.dashboard_title;
      await page.goto(`${url}/dashboard/${id}`);
      await expect(page.getByRole('heading', { level: 1 }).first()).toHaveText(title);
      await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
      await expect(page.getByText('This chart could not be drawn')).toHaveCount(0);
      drawn += await page.locator('[data-chart] :is(canvas, table, [data-figure])').count();
    }
    expect(drawn).toBeGreaterThan(idsOf('dashboard').size);
    expect(idsOf('dashboard').size).toBeGreaterThan(40);
  });
});
