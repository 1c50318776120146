import { Select, Text } from '@mantine/core';
import { messageOf } from '../../api/client';
import { useChartDatasets } from '../preview';
import { columnOf } from './config';
import { useDataset } from './datasets';
import type { FieldProps } from './FilterDialog';
import { columnChoices } from './SourceFields';

/** Says what the filter's column is called in each other dataset of the dashboard. */
export function MappingFields({ filter, set }: FieldProps) {
  const others = useChartDatasets().filter((id) => id !== filter.targets?.[0]?.datasetId);
  return (
    <>
      <Text size="sm" c="dimmed">
        {others.length === 0
          ? 'No chart of this dashboard uses another dataset.'
          : `A chart is filtered if its dataset has the column “${columnOf(filter)}”, or a template that reads it. Where the column has another name, choose it here.`}
      </Text>
      {others.map((id) => (
        <Mapping key={id} datasetId={id} filter={filter} set={set} />
      ))}
    </>
  );
}

function Mapping({ datasetId, filter, set }: FieldProps & { datasetId: number }) {
  const { data: dataset, error } = useDataset(datasetId);
  const targets = filter.targets ?? [];
  const column = columnOf(filter);
  const hasSame = dataset?.columns.some(({ column_name: name }) => name === column);
  const choose = (name: string | null) => {
    const kept = targets.filter((target) => target.datasetId !== datasetId);
    set({ targets: name ? [...kept, { datasetId, column: { name } }] : kept });
  };
  return (
    <Select
      label={`Column in ${dataset?.table_name ?? `dataset ${datasetId}`}`}
      placeholder={dataset && (hasSame ? `${column}, the same name` : `No column is called ${column}`)}
      searchable
      clearable
      clearButtonProps={{ 'aria-label': 'Use the same name' }}
      error={error && messageOf(error)}
      data={columnChoices(dataset?.columns ?? [])}
      value={targets.find((target) => target.datasetId === datasetId)?.column?.name ?? null}
      onChange={choose}
    />
  );
}
