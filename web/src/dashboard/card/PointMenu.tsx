import { Menu } from '@mantine/core';
import { ListFilter, ListMinus, ListPlus, Split, Table } from 'lucide-react';
import type { DashboardChart } from '../model';
import { useDashboard } from '../state/context';
import { afterClick, holds, selectedBy } from '../state/selections';
import type { Clicked, Dialog } from './ChartCard';
import { FloatingMenu } from './FloatingMenu';
import type { MenuProps } from './MenuButton';

interface Props extends MenuProps, Clicked {
  chart: DashboardChart;
  onDialog: (dialog: Dialog) => void;
}

/** What can be done with the mark under a right click or a finger. */
export default function PointMenu({ chart, point, query, onDialog, ...menu }: Props) {
  const { store } = useDashboard();
  const { columns, dimensions } = store.drillsOf(chart);
  const current = store.state.selections[chart.id];
  const picked = selectedBy(chart, point);
  const canFilter = chart.cross_filter !== null && point.length > 0;
  const isAllSelected = afterClick(current, picked, false) === undefined;
  const isSelected = holds(current, picked);
  return (
    <FloatingMenu {...menu}>
      {point.length > 0 && <Menu.Label>{point.map(({ title, text }) => `${title}: ${text}`).join(', ')}</Menu.Label>}
      {canFilter && (
        <Menu.Item leftSection={<ListFilter size={15} />} onClick={() => store.click(chart.id, point, false)}>
          {isAllSelected ? 'Stop filtering' : 'Filter the other charts'}
        </Menu.Item>
      )}
      {canFilter && current && !isAllSelected && (
        <Menu.Item
          leftSection={isSelected ? <ListMinus size={15} /> : <ListPlus size={15} />}
          onClick={() => store.click(chart.id, point, true)}
        >
          {isSelected ? 'Take out of the selection' : 'Add to the selection'}
        </Menu.Item>
      )}
      {columns.length > 0 && (
        <Menu.Item leftSection={<Table size={15} />} onClick={() => onDialog({ kind: 'rows', point, query })}>
          Drill to rows
        </Menu.Item>
      )}
      {dimensions.length > 0 && (
        <Menu.Item leftSection={<Split size={15} />} onClick={() => onDialog({ kind: 'by', point, query })}>
          Drill by…
        </Menu.Item>
      )}
    </FloatingMenu>
  );
}
