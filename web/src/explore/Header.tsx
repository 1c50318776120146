import { ActionIcon, Button, Menu, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { Check, ChevronDown, Ellipsis, Redo2, Table2, Undo2 } from 'lucide-react';
import { useState } from 'react';
import { Link, useLocation, useNavigate } from 'react-router';
import { useCan } from '../app/session';
import { FavoriteButton } from '../home/marks';
import { IconButton } from '../ui/IconButton';
import { NameInput } from '../ui/NameInput';
import { toast } from '../ui/toast';
import { VersionHistory } from '../versions/VersionHistory';
import type { Draft, OpenedChart } from './api';
import { useEditing } from './controls/editing';
import classes from './Explore.module.css';
import { SaveDialog } from './SaveDialog';
import { useSaving } from './saving';
import { stillNeeded } from './settings';

interface Props {
  chart?: OpenedChart;
  draft: Draft;
  name: string;
  suggestedName: string;
  isChanged: boolean;
  isLive: boolean;
  onRename: (name: string) => void;
  onUndo?: () => void;
  onRedo?: () => void;
  onChangeDataset: () => void;
  onLive: (isLive: boolean) => void;
}

export function Header({ chart, draft, name, suggestedName, isChanged, isLive, ...actions }: Props) {
  const { dataset } = useEditing();
  const canWrite = useCan('write_charts');
  const [dialog, setDialog] = useState<'save' | 'copy'>();
  const [showsVersions, setShowsVersions] = useState(false);
  const navigate = useNavigate();
  const { search } = useLocation();
  const saving = useSaving(draft);
  const title = name.trim() || suggestedName;
  const own = chart?.can_edit ? chart : undefined;
  const save = (how?: typeof dialog) => {
    const lack = stillNeeded(draft.params);
    if (lack) {
      toast.failed(`The chart cannot be saved yet. ${lack}.`);
    } else if (own && !how) {
      saving.mutate({ chart: own, name: title }, { onError: toast.failed });
    } else {
      setDialog(how ?? 'save');
    }
  };
  useHotkeys([['mod+S', () => canWrite && save()]], []);

  return (
    <div className={classes.header}>
      {chart && <FavoriteButton kind="chart" id={chart.id} name={chart.name} />}
      <h1 aria-label={title}>
        <NameInput label="Chart name" value={name} placeholder="New chart" onChange={actions.onRename} />
      </h1>
      {chart && (
        <Text size="sm" c="dimmed" role="status" visibleFrom="sm">
          {isChanged ? 'Unsaved changes' : 'Saved'}
        </Text>
      )}
      <Menu position="bottom-start">
        <Menu.Target>
          <Button
            variant="subtle"
            color="gray"
            maw={{ base: 150, sm: 260 }}
            mr="auto"
            px="xs"
            aria-label={`Dataset: ${dataset.table_name}`}
            leftSection={<Table2 size={15} />}
            rightSection={<ChevronDown size={14} />}
          >
            <Text span inherit truncate>
              {dataset.table_name}
            </Text>
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item component={Link} to={`/datasets/${dataset.id}`} target="_blank">
            Open the dataset in a new tab
          </Menu.Item>
          <Menu.Item onClick={actions.onChangeDataset}>Use another dataset…</Menu.Item>
        </Menu.Dropdown>
      </Menu>
      <ActionIcon.Group>
        <IconButton label="Undo" icon={Undo2} bg="none" disabled={!actions.onUndo} onClick={actions.onUndo} />
        <IconButton label="Redo" icon={Redo2} bg="none" disabled={!actions.onRedo} onClick={actions.onRedo} />
      </ActionIcon.Group>
      <Menu>
        <Menu.Target>
          <ActionIcon aria-label="More actions">
            <Ellipsis size={16} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {own && <Menu.Item onClick={() => save('save')}>Add to a dashboard, or describe…</Menu.Item>}
          {own && <Menu.Item onClick={() => save('copy')}>Save as a copy…</Menu.Item>}
          {own && <Menu.Item onClick={() => setShowsVersions(true)}>Version history…</Menu.Item>}
          <Menu.Item
            rightSection={isLive && <Check size={14} aria-label="On" aria-hidden={false} />}
            onClick={() => actions.onLive(!isLive)}
          >
            Update the chart as I edit
          </Menu.Item>
          {chart && chart.dashboards.length > 0 && <Menu.Label>On dashboards</Menu.Label>}
          {chart?.dashboards.map(({ id, title }) => (
            <Menu.Item key={id} component={Link} to={`/dashboard/${id}`}>
              {title}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      {canWrite && (
        <Button loading={saving.isPending} onClick={() => save()}>
          {chart && !own ? 'Save a copy' : 'Save'}
        </Button>
      )}
      {own && showsVersions && (
        <VersionHistory
          resource="chart"
          id={own.id}
          onRestored={() => navigate({ search }, { replace: true, state: { saved: true } })}
          onClose={() => setShowsVersions(false)}
        />
      )}
      {dialog && (
        <SaveDialog
          chart={dialog === 'save' ? own : undefined}
          draft={draft}
          name={chart?.name === title && (dialog === 'copy' || !own) ? `${title} (copy)` : title}
          description={chart?.description ?? ''}
          onClose={() => setDialog(undefined)}
        />
      )}
    </div>
  );
}
