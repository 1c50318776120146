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
    label: label && label.toLowerCase() !== name.toLowerCase() ? `${label} (${name})` : name,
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
  const setSource = (target: FilterTarget) =>
    set({ targets: [target, ...mapped.filter((other) => other.datasetId !== target.datasetId)], defaultDataMask: {} });
  const lack = showsLack && !columnOf(filter) && 'Choose the column to filter by.';

  return (
    <>
      <Select
        label="Dataset"
        searchable
        allowDeselect={false}
        nothingFoundMessage="No such dataset"
        error={names.error && messageOf(names.error)}
        data={[group('On this dashboard', true), group('Others', false)]}
        value={source?.datasetId?.toString() ?? null}
        onChange={(id) => setSource({ datasetId: Number(id) })}
      />
      {hasColumn(filter) && (
        <Select
          label="Column"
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
