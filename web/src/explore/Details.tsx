import { ActionIcon, Menu, Stack, Tabs, Text } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { useMutation, useQuery } from '@tanstack/react-query';
import { ChevronDown, ChevronUp, Download, RefreshCw } from 'lucide-react';
import { useState } from 'react';
import { api } from '../api/client';
import { useCan } from '../app/session';
import { type ChartResult, type ChartView, limitReached } from '../charts';
import { failedSql } from '../datasets/model';
import { ResultGrid } from '../datasets/ResultGrid';
import { counted } from '../datasets/words';
import { CodeBlock } from '../ui/CodeBlock';
import { IconButton } from '../ui/IconButton';
import { Panel } from '../ui/Page';
import { Loaded } from '../ui/states';
import { toast } from '../ui/toast';
import type { Drawn } from './api';
import classes from './Explore.module.css';

interface Props {
  datasetId: number;
  drawn?: Drawn & { milliseconds: number };
  error: unknown;
  onRefresh: () => void;
  onDownload: (format: 'csv' | 'xlsx' | 'png') => Promise<void>;
}

/** Below the chart: its rows, its SQL, and a sample of the dataset, which is shown while there is no chart yet. */
export function Details({ datasetId, drawn, error, onRefresh, onDownload }: Props) {
  const canDownload = useCan('download');
  const [isOpen, setOpen] = useLocalStorage({
    key: 'explore-details',
    defaultValue: true,
    getInitialValueInEffect: false,
  });
  const [chosen, choose] = useState<string | null>(null);
  const saving = useMutation({ mutationFn: onDownload, onError: toast.failed });
  const [first] = drawn?.result ?? [];
  const statements = [...new Set(drawn ? drawn.result.map(({ query }) => query) : [failedSql(error)])].filter(
    (sql) => sql != null,
  );
  const tab = chosen ?? (drawn ? 'rows' : statements.length > 0 ? 'query' : 'sample');
  const limit = drawn && limitReached(drawn.view, drawn.result);
  const notYet = (
    <Text size="sm" c="dimmed" m="md">
      This appears once the chart is drawn.
    </Text>
  );

  return (
    <Panel flush className={classes.details} data-open={isOpen || undefined}>
      <Tabs value={tab} onChange={choose} keepMounted={false} display="contents">
        <div className={classes.detailsBar}>
          <Tabs.List onClick={() => setOpen(true)}>
            <Tabs.Tab value="rows">Rows</Tabs.Tab>
            <Tabs.Tab value="query">Query</Tabs.Tab>
            <Tabs.Tab value="sample">Sample</Tabs.Tab>
          </Tabs.List>
          {drawn && first && (
            <>
              <Text size="xs" c="dimmed" mr={4} visibleFrom="xs">
                {counted(first.data.length, 'row')} ·{' '}
                {first.is_cached ? 'from the cache' : `${Math.round(drawn.milliseconds)} ms`}
              </Text>
              <IconButton label="Ask the database again" icon={RefreshCw} onClick={onRefresh} />
              <Menu>
                <Menu.Target>
                  <ActionIcon aria-label="Download" loading={saving.isPending}>
                    <Download size={16} />
                  </ActionIcon>
                </Menu.Target>
                <Menu.Dropdown>
                  {canDownload && limit && (
                    <Menu.Label maw={220}>
                      The chart's row limit is reached, and may cut these files short too.
                    </Menu.Label>
                  )}
                  {canDownload && <Menu.Item onClick={() => saving.mutate('csv')}>Rows as CSV</Menu.Item>}
                  {canDownload && <Menu.Item onClick={() => saving.mutate('xlsx')}>Rows for Excel</Menu.Item>}
                  <Menu.Item onClick={() => saving.mutate('png')}>Picture</Menu.Item>
                </Menu.Dropdown>
              </Menu>
            </>
          )}
          <IconButton
            label={isOpen ? 'Fold away' : 'Unfold'}
            icon={isOpen ? ChevronDown : ChevronUp}
            onClick={() => setOpen(!isOpen)}
          />
        </div>
        <Tabs.Panel value={tab} className={classes.detailsBody} hidden={!isOpen}>
          {isOpen &&
            tab === 'rows' &&
            (drawn && first ? (
              <ResultGrid label="The chart's rows" result={first} titles={titlesOf(drawn.view, first)} />
            ) : (
              notYet
            ))}
          {isOpen && tab === 'sample' && <Sample datasetId={datasetId} />}
          {tab === 'query' && statements.length === 0 && notYet}
          {tab === 'query' && (
            <Stack gap="xs" p="xs">
              {statements.map((sql, index) => (
                <CodeBlock key={sql} label={index === 0 ? 'SQL' : `SQL ${index + 1}`} code={sql.trim()} />
              ))}
            </Stack>
          )}
        </Tabs.Panel>
      </Tabs>
    </Panel>
  );
}

/** A series' column is named after its metric and its values, as in "count, Europe". */
function titlesOf({ fields }: ChartView, { colnames }: ChartResult): Record<string, string> {
  const all = Object.values(fields).flatMap((each) => each ?? []);
  const titleOf = (name: string) => {
    const field = all.find(({ key }) => key === name) ?? fields.metrics?.find(({ key }) => name.startsWith(`${key}, `));
    return field ? field.title + name.slice(field.key.length) : name;
  };
  return Object.fromEntries(colnames.map((name) => [name, titleOf(name)]));
}

function Sample({ datasetId }: { datasetId: number }) {
  const sample = useQuery({
    queryKey: ['dataset', datasetId, 'sample'],
    queryFn: ({ signal }) =>
      api.post<{ result: [ChartResult] }>('explore/sample', { dataset_id: datasetId }, { signal }),
    staleTime: 60_000,
  });
  return (
    <Loaded query={sample}>{({ result }) => <ResultGrid label="A sample of the dataset" result={result[0]} />}</Loaded>
  );
}
