import { Tabs } from '@mantine/core';
import { useEditing } from '../editing';
import { titleOf } from '../layout/parts';
import { nodeOf } from '../layout/position';
import { ChartsPanel } from './ChartsPanel';
import { FiltersPanel } from './FiltersPanel';
import { PartsPanel } from './PartsPanel';
import classes from './panel.module.css';

export function SidePanel() {
  const { position, areaId } = useEditing();
  const area = nodeOf(position, areaId);
  const place = area.type === 'TAB' ? `the tab “${titleOf(area)}”` : 'the dashboard';
  const hint = <p className={classes.hint}>Drag one in, or click to add it to {place}.</p>;
  return (
    <aside className={classes.panel} aria-label="Things to add">
      <Tabs defaultValue="charts" keepMounted={false} classNames={{ root: classes.tabs, panel: classes.page }}>
        <Tabs.List grow>
          <Tabs.Tab value="charts">Charts</Tabs.Tab>
          <Tabs.Tab value="layout">Layout</Tabs.Tab>
          <Tabs.Tab value="filters">Filters</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="charts">
          <ChartsPanel hint={hint} />
        </Tabs.Panel>
        <Tabs.Panel value="layout">
          {hint}
          <PartsPanel />
        </Tabs.Panel>
        <Tabs.Panel value="filters">
          <FiltersPanel />
        </Tabs.Panel>
      </Tabs>
    </aside>
  );
}
