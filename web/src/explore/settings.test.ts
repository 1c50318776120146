import { expect, test } from 'vitest';
import { type Control, chartKinds, findKind, labelOf, listOf, type Params } from '../charts/controls';
import type { Dataset } from '../datasets/model';
import { describeFilter, filterOn, typedValue } from './filters';
import { fieldsOf, simpleMetric } from './items';
import { draftIn, hashOf, targetOf } from './link';
import { mainItems, newParams, stillNeeded, takesGrain, withField, withKind, withMoved, withValue } from './settings';
import { startersFor, suggestName } from './suggestions';

const types = { order_id: 0, note: 1, customer: 1, city: 1, ordered: 2, amount: 0 };
const dataset = {
  table_name: 'orders',
  main_dttm_col: 'ordered',
  columns: Object.entries(types).map(([column_name, type_generic]) => ({ column_name, type_generic })),
  metrics: [{ metric_name: 'count', verbose_name: 'Count', expression: 'COUNT(*)' }],
} as Dataset;

function known<T>(value: T | null | undefined): T {
  expect(value).toBeTruthy();
  return value as T;
}

const field = (name: string) => known(fieldsOf(dataset).columns.find((each) => each.name === name));
const kind = (type: string) => known(findKind(type));
const control = (type: string, key: string): Control =>
  known(
    kind(type)
      .sections.flatMap((section) => section.controls)
      .find((each) => each.key === key),
  );
const chart = (type: string, ...names: string[]) =>
  names.reduce((params, name) => known(withField(params, field(name))), newParams(kind(type), dataset));
const labels = (params: Params, key: string) => listOf(params[key]).map(labelOf);

test('an item that is dragged to another setting moves there, or changes places with a single one', () => {
  const bars = chart('echarts_timeseries_bar', 'amount', 'city', 'customer');
  expect(withMoved(bars, 'groupby', 0, 'x_axis')).toMatchObject({ x_axis: 'customer', groupby: ['city'] });
  expect(withMoved(bars, 'x_axis', 0, 'groupby')).toMatchObject({ x_axis: null, groupby: ['customer', 'city'] });
  expect(withMoved(bars, 'x_axis', 0, 'metrics')).toBeNull();
});

test('a time grain is offered only where it has an effect', () => {
  const charts = [
    chart('echarts_timeseries_bar', 'ordered', 'city'),
    chart('echarts_timeseries_bar', 'city', 'ordered'),
    chart('table', 'city', 'ordered'),
  ];
  expect(charts.map((params) => takesGrain(params, dataset))).toEqual([true, false, true]);
});

test('clicking fields builds the chart that was meant', () => {
  const bars = chart('echarts_timeseries_bar', 'amount', 'city', 'customer');
  expect([bars.x_axis, labels(bars, 'metrics'), bars.groupby]).toEqual(['city', ['Sum of amount'], ['customer']]);
  expect(suggestName(bars, dataset)).toBe('Sum of amount by city and customer');
  expect(chart('echarts_timeseries_bar', 'order_id').x_axis).toBe('order_id');
  expect(withField(chart('big_number_total'), field('city'))).toBeNull();
});

test('every type keeps the filters and some of what was drawn', () => {
  const adhoc_filters = [{ ...filterOn(field('city')), comparator: ['Oslo'] }];
  const bars = { ...chart('echarts_timeseries_bar', 'city', 'amount'), adhoc_filters };
  for (const next of chartKinds) {
    const params = withKind(bars, next, dataset);
    const kept = [...mainItems(params, 'column'), ...mainItems(params, 'metric')].map(labelOf);
    expect(params.adhoc_filters).toEqual(adhoc_filters);
    expect(next.vizType === 'histogram_v2' ? ['amount'] : ['city', 'Sum of amount']).toEqual(
      expect.arrayContaining(kept),
    );
  }
  expect(withKind(bars, kind('histogram_v2'), dataset).column).toBe('amount');
  const pie = withKind(bars, kind('pie'), dataset);
  expect([labels(pie, 'groupby'), labels(pie, 'metric')]).toEqual([['city'], ['Sum of amount']]);
});

test('settings that name a metric follow it, and go with it', () => {
  const average = simpleMetric('AVG', field('amount'));
  const table = {
    ...chart('table', 'city', 'amount'),
    conditional_formatting: [{ column: 'Sum of amount' }],
    column_config: { 'Sum of amount': { d3NumberFormat: ',d' } },
  };
  expect(withValue(table, control('table', 'metrics'), [average])).toMatchObject({
    conditional_formatting: [{ column: 'Average of amount' }],
    column_config: { 'Average of amount': { d3NumberFormat: ',d' } },
  });
  const bars = { ...chart('echarts_timeseries_bar', 'city', 'amount'), x_axis_sort: 'Sum of amount' };
  expect(withValue(bars, control('echarts_timeseries_bar', 'metrics'), []).x_axis_sort).toBeUndefined();
});

test('the suggested charts are complete and skip ids and remarks', () => {
  const starters = startersFor(dataset);
  expect(starters.map(stillNeeded).filter(Boolean)).toEqual([]);
  expect(starters.slice(0, 4).map((params) => suggestName(params, dataset))).toEqual([
    'Sum of amount by city',
    'Sum of amount by ordered',
    'Count by customer',
    'Sum of amount',
  ]);
});

test('typed filter values lose no digit, and read as words', () => {
  expect(['12', '-3297260625658750778', '1.'].map((text) => typedValue(text, 'number'))).toEqual([
    12,
    '-3297260625658750778',
    '1.',
  ]);
  expect(typedValue('007', 'text')).toBe('007');
  const filter = { ...filterOn(field('city')), comparator: ['Oslo', '<NULL>'] };
  expect(describeFilter(filter, dataset)).toBe('city is Oslo, (null)');
});

test("an address holds a draft, and Superset's addresses open", () => {
  const draft = { dataset_id: 3, params: { viz_type: 'pie', title: '50% & #1' } };
  expect(draftIn(hashOf(draft))).toEqual(draft);
  expect(draftIn('#draft=%7')).toBeUndefined();
  expect(targetOf(new URLSearchParams('form_data={"slice_id":7}')).chartId).toBe(7);
  expect(targetOf(new URLSearchParams('form_data={"datasource":"4__table"}')).datasetId).toBe(4);
});
