import { Menu } from '@mantine/core';
import { Code, Download, Image, Link, Maximize2, RefreshCw, Split, SquarePen, Table } from 'lucide-react';
import type { RefObject } from 'react';
import { saveFile } from '../../api/download';
import type { ChartHandle } from '../../charts';
import { useLook } from '../../charts/ChartProvider';
import { timeAgo } from '../../ui/TimeAgo';
import { toast } from '../../ui/toast';
import { readAt } from '../header/freshness';
import type { DashboardChart } from '../model';
import { useDashboard, useDashboardState, useIsOnPage } from '../state/context';
import type { Dialog } from './ChartCard';
import classes from './card.module.css';
import { FloatingMenu } from './FloatingMenu';
import { downloadData, formats } from './files';
import type { MenuProps } from './MenuButton';
import { unusedBy } from './reach';

interface Props extends MenuProps {
  chart: DashboardChart;
  nodeId: string;
  title: string;
  drawing: RefObject<ChartHandle | null>;
  onDialog: (dialog: Dialog) => void;
}

export default function ChartMenu({ chart, nodeId, title, drawing, onDialog, ...menu }: Props) {
  const { store, chrome } = useDashboard();
  const { can } = store.view;
  const { columns, dimensions } = store.drillsOf(chart);
  const isOnPage = useIsOnPage();
  const data = useDashboardState((state) => state.data[chart.id]);
  const unused = unusedBy(store, chart.id, data, useLook().locale);
  const age = Number.isFinite(readAt(data)) && timeAgo(new Date(readAt(data)));
  const savePng = () => drawing.current?.toPng().then((png) => saveFile(png, `${title}.png`), toast.failed);

  return (
    <FloatingMenu {...menu}>
      <Menu.Item
        leftSection={<RefreshCw size={15} />}
        rightSection={<small>{age}</small>}
        onClick={() => store.loader.refresh([chart.id], true)}
      >
        Refresh
      </Menu.Item>
      <Menu.Item leftSection={<Maximize2 size={15} />} onClick={() => onDialog({ kind: 'full' })}>
        Full screen
      </Menu.Item>
      {columns.length > 0 && (
        <Menu.Item leftSection={<Table size={15} />} onClick={() => onDialog({ kind: 'rows', point: [] })}>
          Drill to rows
        </Menu.Item>
      )}
      {dimensions.length > 0 && (
        <Menu.Item leftSection={<Split size={15} />} onClick={() => onDialog({ kind: 'by', point: [] })}>
          Drill by…
        </Menu.Item>
      )}
      {can.see_sql && (
        <Menu.Item leftSection={<Code size={15} />} disabled={!data} onClick={() => onDialog({ kind: 'query' })}>
          View query
        </Menu.Item>
      )}
      {chrome.links && chart.can_explore && (
        <Menu.Item leftSection={<SquarePen size={15} />} onClick={() => chrome.links?.explore(chart.id)}>
          Open in Explore
        </Menu.Item>
      )}
      <Menu.Divider />
      {chrome.links && (
        <Menu.Item leftSection={<Link size={15} />} onClick={() => chrome.links?.copy(nodeId)}>
          Copy link to this chart
        </Menu.Item>
      )}
      {can.download &&
        formats.map(([format, name]) => (
          <Menu.Item
            key={format}
            leftSection={<Download size={15} />}
            onClick={() => downloadData(store, chart.id, format)}
          >
            Download {name}
          </Menu.Item>
        ))}
      <Menu.Item leftSection={<Image size={15} />} disabled={!drawing.current} onClick={savePng}>
        Download PNG
      </Menu.Item>
      {unused.length > 0 && (
        <>
          <Menu.Divider />
          <Menu.Label>Filters that do not apply here</Menu.Label>
          <div className={classes.unused}>
            {unused.map((reach) => (
              <Menu.Item key={reach.id} disabled={!isOnPage(reach)} onClick={() => store.goTo(reach.box_id, reach.id)}>
                {reach.name} <small>{reach.words}</small>
              </Menu.Item>
            ))}
          </div>
        </>
      )}
    </FloatingMenu>
  );
}
