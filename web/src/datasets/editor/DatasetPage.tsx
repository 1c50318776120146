import { Button, Stack, Tabs, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { ChartColumn, History, Unlink } from 'lucide-react';
import { useState } from 'react';
import { Link, useParams } from 'react-router';
import { api } from '../../api/client';
import { useCan } from '../../app/session';
import { useViewed } from '../../home/marks';
import { ConfirmDialog } from '../../ui/ConfirmDialog';
import { IconButton } from '../../ui/IconButton';
import { LeaveWarning } from '../../ui/LeaveWarning';
import { ErrorNotice, Notice } from '../../ui/Notice';
import { Page, Panel } from '../../ui/Page';
import { EmptyState, Loaded } from '../../ui/states';
import { toast } from '../../ui/toast';
import { VersionHistory } from '../../versions/VersionHistory';
import { describeSource } from '../listing';
import { type Dataset, datasetQuery, type Use, usesQuery } from '../model';
import { UseList } from '../UseList';
import { ColumnsTab } from './ColumnsTab';
import { brokenBy, type Draft, draftOf, sourceOf, synced } from './draft';
import { MetricsTab } from './MetricsTab';
import { SettingsTab } from './SettingsTab';
import { SourceTab } from './SourceTab';

export function DatasetPage() {
  const id = Number(useParams().id);
  return <Loaded query={useQuery(datasetQuery(id))}>{(dataset) => <Editor key={id} dataset={dataset} />}</Loaded>;
}

function Editor({ dataset }: { dataset: Dataset }) {
  const { id } = dataset;
  const client = useQueryClient();
  const canChart = useCan('read_charts');
  const uses = useQuery(usesQuery(id));
  useViewed('dataset', id);
  const stored = draftOf(dataset);
  // An edit remembers the version that it started from, so that it cannot overwrite someone else's save.
  const [edit, setEdit] = useState<{ draft: Draft; version: number }>();
  const [doubt, setDoubt] = useState<{ draft: Draft; broken: Use[] }>();
  const [showsVersions, setShowsVersions] = useState(false);
  const draft = edit?.draft ?? stored;
  const version = edit?.version ?? dataset.version;
  const isChanged = JSON.stringify(draft) !== JSON.stringify(stored);

  const store = async (next: Draft) => {
    await api.put(`dataset/${id}`, { ...next, version });
    await client.invalidateQueries({ queryKey: ['dataset'] });
    setEdit(undefined);
    toast.done(`Saved “${next.table_name}”.`);
  };
  const saving = useMutation({
    mutationFn: async () => {
      const hasNewSource = JSON.stringify(sourceOf(draft, id)) !== JSON.stringify(sourceOf(stored, id));
      const next = hasNewSource ? await synced(draft, id) : draft;
      const broken = brokenBy(next, (await client.fetchQuery(usesQuery(id))).uses);
      return broken.length > 0 ? setDoubt({ draft: next, broken }) : store(next);
    },
  });
  useHotkeys([['mod+S', () => isChanged && saving.mutate()]], [], true);

  const set = (change: Partial<Draft>) =>
    setEdit((last) => ({ draft: { ...(last?.draft ?? stored), ...change }, version }));
  const tab = { dataset, draft, set: dataset.can_edit ? set : undefined };
  const actions = (
    <>
      {dataset.can_edit && (
        <IconButton label="Version history" icon={History} size={36} onClick={() => setShowsVersions(true)} />
      )}
      {isChanged ? (
        <Button
          variant="default"
          onClick={() => {
            setEdit(undefined);
            saving.reset();
          }}
        >
          Discard changes
        </Button>
      ) : (
        canChart && (
          <Button
            component={Link}
            to={`/explore?dataset_id=${id}`}
            variant="default"
            leftSection={<ChartColumn size={15} />}
          >
            New chart
          </Button>
        )
      )}
      {dataset.can_edit && (
        <Button disabled={!isChanged} loading={saving.isPending} onClick={() => saving.mutate()}>
          Save
        </Button>
      )}
    </>
  );
  const title = (text: string, count: number | undefined) => (
    <>
      {text}{' '}
      <Text span inherit c="dimmed">
        {count}
      </Text>
    </>
  );

  return (
    <Page title={dataset.table_name} description={dataset.description || describeSource(dataset)} actions={actions}>
      {!dataset.can_edit && <Notice>You can look at this dataset. Only its owners and admins can change it.</Notice>}
      <ErrorNotice error={saving.error} />
      <Tabs
        defaultValue={stored.sql ? 'source' : 'columns'}
        styles={{ tab: { paddingInline: 'clamp(7px, 1.8vw, 16px)' }, panel: { paddingTop: 'var(--o-gap)' } }}
      >
        <Tabs.List style={{ flexWrap: 'nowrap', overflowX: 'auto' }}>
          <Tabs.Tab value="source">Source</Tabs.Tab>
          <Tabs.Tab value="columns">{title('Columns', draft.columns.length)}</Tabs.Tab>
          <Tabs.Tab value="metrics">{title('Metrics', draft.metrics.length)}</Tabs.Tab>
          <Tabs.Tab value="settings">Settings</Tabs.Tab>
          <Tabs.Tab value="uses">{title('Used by', uses.data && uses.data.uses.length + uses.data.hidden)}</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="source">
          <SourceTab {...tab} />
        </Tabs.Panel>
        <Tabs.Panel value="columns">
          <ColumnsTab {...tab} />
        </Tabs.Panel>
        <Tabs.Panel value="metrics">
          <MetricsTab {...tab} />
        </Tabs.Panel>
        <Tabs.Panel value="settings">
          <SettingsTab {...tab} />
        </Tabs.Panel>
        <Tabs.Panel value="uses">
          <Panel>
            <Loaded query={uses}>
              {(data) =>
                data.uses.length + data.hidden > 0 ? (
                  <UseList {...data} />
                ) : (
                  <EmptyState icon={Unlink} title="Nothing uses this dataset yet" />
                )
              }
            </Loaded>
          </Panel>
        </Tabs.Panel>
      </Tabs>
      {doubt && (
        <ConfirmDialog
          title="This removes what others use"
          confirm="Save anyway"
          destructive
          onConfirm={() => store(doubt.draft)}
          onClose={() => setDoubt(undefined)}
        >
          <Stack gap="sm">
            <Text>These need a column or a metric that the dataset would no longer have:</Text>
            <UseList uses={doubt.broken} />
          </Stack>
        </ConfirmDialog>
      )}
      {showsVersions && (
        <VersionHistory
          resource="dataset"
          id={id}
          onRestored={() => setEdit(undefined)}
          onClose={() => setShowsVersions(false)}
        />
      )}
      <LeaveWarning when={isChanged} />
    </Page>
  );
}
