import { useQuery } from '@tanstack/react-query';
import { useLocation, useNavigate, useSearchParams } from 'react-router';
import { chartKinds, findKind } from '../charts/controls';
import { DatasetChooser } from '../datasets/DatasetChooser';
import { datasetQuery } from '../datasets/model';
import { Page } from '../ui/Page';
import { Loaded } from '../ui/states';
import { chartQuery, type Draft, type OpenedChart } from './api';
import { Explore } from './Explore';
import { draftIn, targetOf } from './link';
import { newParams, withAxis } from './settings';

export function ExplorePage() {
  const [search] = useSearchParams();
  const { key, hash } = useLocation();
  const navigate = useNavigate();
  const target = targetOf(search);
  const draft = draftIn(hash) ?? target.draft;
  if (target.chartId) {
    return <StoredChart key={target.chartId} id={target.chartId} draft={draft} />;
  }
  if (target.datasetId) {
    return <NewChart key={key} datasetId={target.datasetId} draft={draft} />;
  }
  const choose = (id: number) => navigate({ search: `${new URLSearchParams([...search, ['dataset_id', `${id}`]])}` });
  return (
    <Page title="New chart" description="Choose the data to chart." narrow>
      <DatasetChooser onChoose={choose} />
    </Page>
  );
}

function StoredChart({ id, draft }: { id: number; draft?: Draft }) {
  const open = (chart: OpenedChart) => {
    const start = { dataset_id: chart.dataset_id, params: withAxis(chart.params) };
    return <Explore chart={chart} start={start} resumed={draft} />;
  };
  return <Loaded query={useQuery(chartQuery(id))}>{open}</Loaded>;
}

function NewChart({ datasetId, draft }: { datasetId: number; draft?: Draft }) {
  const kind = findKind('echarts_timeseries_bar') ?? chartKinds[0];
  return (
    <Loaded query={useQuery(datasetQuery(datasetId))}>
      {(dataset) =>
        kind && <Explore start={{ dataset_id: datasetId, params: newParams(kind, dataset) }} resumed={draft} />
      }
    </Loaded>
  );
}
