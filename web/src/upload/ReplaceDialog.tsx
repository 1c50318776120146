import { Stack, Text } from '@mantine/core';
import { type QueryClient, useQuery, useQueryClient } from '@tanstack/react-query';
import { fetchAll } from '../api/list';
import { type DatasetRow, datasetQuery, usesQuery } from '../datasets/model';
import { UseList } from '../datasets/UseList';
import { ConfirmDialog } from '../ui/ConfirmDialog';
import { ErrorNotice, Notice } from '../ui/Notice';

interface Props {
  name: string;
  /** Those of the new file. */
  columns: string[];
  onConfirm: () => void;
  onClose: () => void;
}

/** The earlier upload's columns that the new file lacks, and what needs them. */
async function findLosses(client: QueryClient, name: string, columns: string[]) {
  const alike = await fetchAll<DatasetRow>('dataset', { filters: [{ col: 'table_name', opr: 'ct', value: name }] });
  for (const { id } of alike.filter(({ table_name }) => table_name.toLowerCase() === name.toLowerCase())) {
    const { uses, is_upload } = await client.fetchQuery(usesQuery(id));
    if (is_upload) {
      const lost = (await client.fetchQuery(datasetQuery(id))).columns
        .filter(({ column_name, expression }) => !expression && !columns.includes(column_name))
        .map(({ column_name }) => column_name);
      const broken = uses
        .map((use) => ({ ...use, metrics: [], columns: use.columns.filter((column) => lost.includes(column)) }))
        .filter((use) => use.columns.length > 0);
      return { lost, broken };
    }
  }
  return null;
}

const mostNamed = 8;

export function ReplaceDialog({ name, columns, onConfirm, onClose }: Props) {
  const client = useQueryClient();
  const { data: losses, error } = useQuery({
    queryKey: ['upload', 'losses', name, columns],
    queryFn: () => findLosses(client, name, columns),
    gcTime: 0,
  });
  const names = losses?.lost.slice(0, mostNamed).map((column) => `“${column}”`) ?? [];
  const more = (losses?.lost.length ?? 0) - names.length;
  return (
    <ConfirmDialog
      title={`Replace the rows of “${name}”?`}
      confirm="Replace"
      destructive
      onConfirm={onConfirm}
      onClose={onClose}
    >
      <Stack gap="sm">
        <Text>
          The earlier upload of that name keeps its charts, metrics and settings, and gets this file's rows. To keep
          both, cancel and choose another name.
        </Text>
        <ErrorNotice error={error} />
        {losses && names.length > 0 && (
          <Notice tone="warn">
            This file lacks {new Intl.ListFormat('en').format(more > 0 ? [...names, `${more} more`] : names)}.
            {losses.broken.length > 0 && ' These would stop working:'}
          </Notice>
        )}
        {losses && <UseList uses={losses.broken} />}
      </Stack>
    </ConfirmDialog>
  );
}
