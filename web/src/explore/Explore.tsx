import { Button } from '@mantine/core';
import { useHotkeys, useLocalStorage } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { Table2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { useLocation } from 'react-router';
import { ApiError } from '../api/client';
import type { Params } from '../charts/controls';
import { DatasetChooserDialog } from '../datasets/DatasetChooser';
import { datasetQuery } from '../datasets/model';
import { useViewed } from '../home/marks';
import { record, redo, startHistory, undo } from '../ui/history';
import { LeaveWarning } from '../ui/LeaveWarning';
import { usePageTitle } from '../ui/Page';
import { EmptyState, Loaded } from '../ui/states';
import type { Draft, OpenedChart } from './api';
import { Editing } from './controls/editing';
import classes from './Explore.module.css';
import { FieldList } from './FieldList';
import { Header } from './Header';
import { hashOf } from './link';
import { Preview } from './Preview';
import { SettingsPanel } from './SettingsPanel';
import { suggestName } from './suggestions';

interface Props {
  /** Absent until the chart is first saved. */
  chart?: OpenedChart;
  start: Draft;
  /** Unsaved settings from the address. */
  resumed?: Draft;
}

export function Explore({ chart, start, resumed }: Props) {
  const [history, setHistory] = useState(() => (resumed ? record(startHistory(start), resumed) : startHistory(start)));
  const [name, setName] = useState(chart?.name ?? '');
  // Saving or restoring opens the chart again. That takes its stored settings, and leaves the panels and undo as they are.
  const { key } = useLocation();
  const [visit, setVisit] = useState(key);
  if (visit !== key) {
    setVisit(key);
    setHistory({ past: history.past, present: resumed ?? start, future: [] });
    setName(chart?.name ?? '');
  }
  const [isLive, setLive] = useLocalStorage({
    key: 'explore-live',
    defaultValue: true,
    getInitialValueInEffect: false,
  });
  const [choosesDataset, setChoosesDataset] = useState(false);
  const draft = history.present;
  const dataset = useQuery({ ...datasetQuery(draft.dataset_id), refetchOnWindowFocus: true });
  const hash = hashOf(draft) === hashOf(start) ? '' : hashOf(draft);
  const isChanged = hash !== '' || name !== (chart?.name ?? '');

  useViewed('chart', chart?.id);
  usePageTitle(name || 'New chart');
  useHotkeys([
    ['mod+Z', () => setHistory(undo)],
    ['mod+shift+Z', () => setHistory(redo)],
  ]);
  useEffect(() => {
    // Not through the router: this is no navigation, and browsers refuse a flood of changes.
    const write = () =>
      window.history.replaceState(window.history.state, '', location.pathname + location.search + hash);
    const timer = setTimeout(write, 200);
    return () => clearTimeout(timer);
  }, [hash]);

  const setParams = (params: Params, subject?: string) =>
    setHistory((past) => record(past, { ...draft, params }, subject));
  const chooser = choosesDataset && (
    <DatasetChooserDialog
      onChoose={(id) => setHistory((past) => record(past, { ...draft, dataset_id: id }))}
      onClose={() => setChoosesDataset(false)}
    />
  );
  if (dataset.error instanceof ApiError && dataset.error.status === 404) {
    const choose = <Button onClick={() => setChoosesDataset(true)}>Choose a dataset</Button>;
    return (
      <>
        <EmptyState icon={Table2} title="This chart's dataset is gone" action={choose}>
          It was deleted, or you may not read it. The chart's settings are kept and can be used with another.
        </EmptyState>
        {chooser}
      </>
    );
  }
  return (
    <Loaded query={dataset}>
      {(data) => (
        <Editing value={{ dataset: data, params: draft.params, setParams }}>
          <div className={classes.explore}>
            <Header
              chart={chart}
              draft={draft}
              name={name}
              suggestedName={suggestName(draft.params, data)}
              isChanged={isChanged}
              onRename={setName}
              onUndo={history.past.length > 0 ? () => setHistory(undo) : undefined}
              onRedo={history.future.length > 0 ? () => setHistory(redo) : undefined}
              onChangeDataset={() => setChoosesDataset(true)}
              isLive={isLive}
              onLive={setLive}
            />
            <FieldList />
            <SettingsPanel />
            <Preview
              draft={draft}
              name={name || suggestName(draft.params, data)}
              isLive={isLive}
              differences={chart?.differences ?? []}
            />
          </div>
          {chooser}
          <LeaveWarning when={isChanged && (draft !== resumed || name !== (chart?.name ?? ''))} />
        </Editing>
      )}
    </Loaded>
  );
}
