import { expect } from '@playwright/test';

export const card = (page, title) => page.getByRole('region', { name: title, exact: true });
export const figure = (page, title) => card(page, title).locator('[data-figure]');
export const control = (page, name) => page.getByRole('button', { name: `${name}:` }).first();
export const settled = (page) => expect(page.locator('[aria-busy="true"]')).toHaveCount(0);

/** Ticks or unticks values of a select, and closes it. `page` may be a frame. */
export async function pick(page, name, ...values) {
  await control(page, name).click();
  for (const value of values) {
    await page.getByRole('option', { name: value, exact: true }).click();
  }
  await page.locator(':focus').press('Escape');
}

export async function fromMenu(page, title, item) {
  await page.getByRole('button', { name: `Menu of ${title}`, exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

/** A list that grows by the body of each request for data. */
export function recordRequests(page) {
  const bodies = [];
  page.on('request', (request) => request.url().endsWith('/data') && bodies.push(request.postDataJSON()));
  return bodies;
}

let made = 0;

/** Makes datasets, charts and dashboards on the examples' database. */
export async function workshop(api) {
  const database = (await api.get('database/')).result[0].id;
  const rows = { expressionType: 'SQL', sqlExpression: 'COUNT(*)', label: 'rows' };
  return {
    rows,
    dataset: async (sql, on = database) =>
      (await api.post('dataset/', { database: on, table_name: `view_${++made}`, sql })).id,
    chart: async (slice_name, datasource_id, viz_type = 'big_number_total', params = { metric: rows }) =>
      (
        await api.post('chart/', {
          slice_name,
          datasource_id,
          datasource_type: 'table',
          viz_type,
          params: JSON.stringify(params),
        })
      ).id,
    /** A select whose id and name are its column's name. */
    filter: (datasetId, name, more = {}) => ({
      id: name,
      name,
      filterType: 'filter_select',
      targets: [{ datasetId, column: { name } }],
      ...more,
    }),
    /** `tree` is [id, ...children], where a child is a tree, a chart's id or [id, meta]. An id gives its node's type. */
    async dashboard(tree, filters = [], more = {}) {
      const position = {};
      const add = (node) => {
        const [id, ...inner] =
          typeof node === 'number' ? [`CHART-${node}`, { chartId: node, width: 4, height: 30 }] : node;
        const isMeta = (item) => typeof item === 'object' && !Array.isArray(item);
        const children = inner.filter((item) => !isMeta(item)).map(add);
        position[id] = {
          id,
          type: id.split(/[-_]/)[0],
          children,
          meta: inner.find(isMeta) ?? { text: id.split('-')[1] },
        };
        return id;
      };
      add(['ROOT_ID', tree]);
      const json_metadata = JSON.stringify({ native_filter_configuration: filters });
      const body = {
        dashboard_title: `Viewed ${++made}`,
        position_json: JSON.stringify(position),
        json_metadata,
        ...more,
      };
      return `/dashboard/${(await api.post('dashboard/', body)).id}`;
    },
  };
}
