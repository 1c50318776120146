import { Button, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { quoted } from '../../code/names';
import { Panel } from '../../ui/Page';
import { databasesQuery } from '../catalog';
import { usesQuery } from '../model';
import { DatabaseSelect, SchemaSelect, TableSelect } from '../pickers';
import { QueryFields } from '../QueryFields';
import { SourceRows, useSourceTrial } from '../SourceRows';
import { sourceOf, type TabProps } from './draft';

export function SourceTab({ dataset, draft, set }: TabProps) {
  const databases = useQuery({ ...databasesQuery, enabled: Boolean(set) }).data ?? [];
  const isUpload = useQuery(usesQuery(dataset.id)).data?.is_upload;
  const source = sourceOf(draft, dataset.id);
  const trial = useSourceTrial(source);
  const dialect = (databases.find(({ id }) => id === draft.database_id) ?? dataset.database).backend;
  const isQuery = draft.sql !== null;
  const table = [draft.schema, draft.table_name].flatMap((name) => (name ? quoted(name, dialect) : [])).join('.');
  if (!set && !isQuery) {
    return <SourceRows trial={trial} />;
  }
  return (
    <Stack gap="var(--o-gap)">
      <Panel>
        <Stack>
          {set && (
            <SimpleGrid cols={{ base: 1, sm: 3 }}>
              <DatabaseSelect
                databases={databases}
                source={source}
                onChange={(id) => set({ database_id: id, schema: null })}
              />
              <SchemaSelect source={source} onChange={(schema) => set({ schema })} />
              {!isQuery && <TableSelect source={source} onChange={(table_name) => set({ table_name })} />}
            </SimpleGrid>
          )}
          {isQuery && <QueryFields source={source} dialect={dialect} onChange={set} onRun={trial.run} />}
          <Group gap="xs">
            <Text size="sm" c="dimmed" mr="auto">
              {set && 'When you save a new source, the columns follow it.'}
            </Text>
            {isUpload && !isQuery && (
              <Button
                variant="default"
                component={Link}
                to={`/upload?${new URLSearchParams({ name: dataset.table_name })}`}
              >
                Replace the rows from a file
              </Button>
            )}
            <Button variant="default" onClick={isQuery ? trial.run : () => set?.({ sql: `SELECT *\nFROM ${table}` })}>
              {isQuery ? 'Preview' : 'Use a SQL query instead'}
            </Button>
          </Group>
        </Stack>
      </Panel>
      <SourceRows trial={trial} />
    </Stack>
  );
}
