import { Select } from '@mantine/core';
import { messageOf } from '../../api/client';
import type { DatasetDetail } from '../../api/schema';
import { useChartDatasets } from '../preview';
import { columnOf, type FilterTarget, hasColumn } from './config';
import { useDataset, useDatasetNames } from './datasets';
import type { FieldProps } from './FilterDialog';

const numericType = 0;

export const columnChoices = (columns: DatasetDetail['columns']) =>
  columns.map(({ column_name: name, verbose_name: label }) => ({
    value: name,
    label: label && label.toLowerCase() !== name.toLowerCase() ? `${label} · ${name}` : name,
  }));

/** The dataset and the column that a filter takes its options from. */
export function SourceFields({ filter, set, showsLack }: FieldProps & { showsLack: boolean }) {
  const [source, ...mapped] = filter.targets ?? [];
  const used = useChartDatasets();
  const names = useDatasetNames();
  const dataset = useDataset(source?.datasetId);
  const group = (title: string, isUsed: boolean) => ({
    group: title,
    items: (names.data ?? [])
      .filter(({ id }) => used.includes(id) === isUsed)
      .map(({ id, table_name }) => ({ value: String(id), label: table_name })),
  });
  const columns = (dataset.data?.columns ?? []).filter(
    ({ type_generic: type }) => filter.filterType !== 'filter_range' || (type ?? numericType) === numericType,
  );
  const labelOf = (target?: FilterTarget) =>
    columns.find(({ column_name: name }) => name === target?.column?.name)?.verbose_name || '';
  const setSource = (target: FilterTarget) =>
    set({
      targets: [target, ...mapped.filter((other) => other.datasetId !== target.datasetId)],
      defaultDataMask: {},
      // The name follows the column's label until the author writes one.
      ...((!filter.name || filter.name === labelOf(source)) && { name: labelOf(target) }),
    });
  const lacksDataset = source?.datasetId === undefined;
  const lack = showsLack && !lacksDataset && !columnOf(filter) && 'Choose the column to filter by.';
  const datasetLack =
    names.data?.length === 0
      ? 'There is no dataset yet. Upload a file or connect a database first.'
      : showsLack && lacksDataset && 'Choose the dataset that has the values.';

  return (
    <>
      <Select
        label="Dataset"
        searchable
        allowDeselect={false}
        nothingFoundMessage="No such dataset"
        error={names.error ? messageOf(names.error) : datasetLack}
        data={[group('On this dashboard', true), group('Others', false)]}
        value={source?.datasetId?.toString() ?? null}
        onChange={(id) => setSource({ datasetId: Number(id) })}
      />
      {hasColumn(filter) && (
        <Select
          label="Column"
          placeholder={filter.filterType === 'filter_range' ? 'A column of numbers' : undefined}
          disabled={lacksDataset}
          searchable
          allowDeselect={false}
          nothingFoundMessage={dataset.isFetching ? 'Loading' : 'No such column'}
          error={dataset.error ? messageOf(dataset.error) : lack}
          data={columnChoices(columns)}
          value={columnOf(filter) ?? null}
          onChange={(name) => name && setSource({ datasetId: source?.datasetId, column: { name } })}
        />
      )}
    </>
  );
}
