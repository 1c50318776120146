import { Pencil } from 'lucide-react';
import { memo } from 'react';
import { useHref } from 'react-router';
import { Chart } from '../../charts';
import { Message } from '../../charts/shared/Message';
import { IconButton } from '../../ui/IconButton';
import { NameInput } from '../../ui/NameInput';
import { Loaded, LoadingState } from '../../ui/states';
import { useEditing } from '../editing';
import { titleOf } from '../layout/parts';
import { type LayoutNode, withMeta } from '../layout/position';
import { useChartLine, useDraftChart, useDraftView } from '../preview';
import { Card } from './Card';

// Every key and every step of a drag makes a new draft, which must not draw the charts again.
const SteadyChart = memo(Chart);

export function ChartCard({ node }: { node: LayoutNode }) {
  const { arrange } = useEditing();
  const { sliceName = '', sliceNameOverride } = node.meta;
  const rename = (text: string) =>
    arrange((old) => withMeta(old, node.id, { sliceNameOverride: text === sliceName ? undefined : text }), node.id);
  const title = (
    <NameInput
      label="Title of the chart"
      placeholder={sliceName}
      value={sliceNameOverride ?? sliceName}
      onChange={rename}
    />
  );
  const explore = useHref(`/explore?slice_id=${node.meta.chartId}`);
  const tools = useDraftChart(node)?.can_explore && (
    <IconButton label="Edit the chart in a new tab" icon={Pencil} size="sm" onClick={() => window.open(explore)} />
  );
  return (
    <Card node={node} title={title} tools={tools} isPicture>
      <Preview node={node} />
    </Card>
  );
}

function Preview({ node }: { node: LayoutNode }) {
  const dashboard = useDraftView();
  const chart = useDraftChart(node);
  const line = useChartLine(node);
  if (!chart) {
    const isGone = dashboard.data && !dashboard.isFetching;
    return (
      <Loaded query={dashboard}>
        {() => (isGone ? <Message>This chart has been deleted.</Message> : <LoadingState />)}
      </Loaded>
    );
  }
  return (
    <Loaded query={line}>
      {(answer) =>
        answer.result ? (
          <SteadyChart title={titleOf(node)} view={chart.view} results={answer.result} />
        ) : (
          <Message>{answer.error?.message ?? 'It waits for a filter’s value.'}</Message>
        )
      }
    </Loaded>
  );
}
