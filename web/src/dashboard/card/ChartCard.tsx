import { ActionIcon } from '@mantine/core';
import { Ellipsis, Info } from 'lucide-react';
import { type CSSProperties, lazy, Suspense, useRef, useState } from 'react';
import type { ChartHandle, ChartPoint, ChartProps } from '../../charts';
import { Message } from '../../charts/shared/Message';
import { filterColor } from '../filters/colors';
import { SelectionChip } from '../filters/SelectionChip';
import { Box } from '../grid/Box';
import { Markdown } from '../Markdown';
import type { DashboardChart, LayoutNode } from '../model';
import { useDashboard, useDashboardState, useLitColor } from '../state/context';
import { ChartBody } from './ChartBody';
import classes from './card.module.css';
import { Indicators } from './Indicators';
import { MenuButton, type MenuProps } from './MenuButton';

const ChartMenu = lazy(() => import('./ChartMenu'));
const PointMenu = lazy(() => import('./PointMenu'));
const ChartDialog = lazy(() => import('../dialogs/ChartDialog'));

/** A place in a chart: what was clicked, and which of the chart's queries drew it. */
export interface Clicked {
  point: ChartPoint;
  query?: number;
}

export type Dialog = { kind: 'query' | 'full' } | ({ kind: 'rows' | 'by' } & Clicked);

export function ChartCard({ node }: { node: LayoutNode }) {
  const chart = useDashboard().store.chart(node.chart_id);
  return chart ? (
    <Card node={node} chart={chart} />
  ) : (
    <Box node={node} className={classes.missing}>
      <Message>The chart that stood here is no longer on this dashboard.</Message>
    </Box>
  );
}

function Card({ node, chart }: { node: LayoutNode; chart: DashboardChart }) {
  const { store, chrome } = useDashboard();
  const title = node.text || chart.name;
  const drawing = useRef<ChartHandle>(null);
  const isLoading = useDashboardState((state) => state.loading.has(chart.id) || !state.data[chart.id]);
  const lit = useLitColor([chart.id]);
  const [isDescribed, setDescribed] = useState(chart.shows_description);
  const [dialog, setDialog] = useState<Dialog | null>(null);
  const [pointed, setPointed] = useState<(Clicked & Pick<MenuProps, 'at'>) | null>(null);
  const canDrill = store.drillsOf(chart).columns.length > 0;
  const hasPointMenu = (canDrill || chart.cross_filter !== null) && !chrome.hideChartControls;
  const openPointMenu: ChartProps['onContextMenu'] = (point, at) =>
    (canDrill || point.length > 0) && setPointed({ point, at, query: at.query });

  return (
    <Box
      node={node}
      className={`${classes.card} dashboard-chart-id-${chart.id}`}
      style={lit === null ? undefined : ({ '--lit': filterColor(lit) } as CSSProperties)}
      aria-label={title}
      aria-busy={isLoading}
      data-chart={chart.id}
      data-lit={lit === null ? undefined : ''}
      data-small={(chart.view.drawing === 'bignumber' && node.width <= 3) || undefined}
    >
      <div className={classes.head}>
        <h3 className="header-title" title={title}>
          {title}
        </h3>
        {chart.description_html && (
          <ActionIcon
            size={24}
            className={classes.quiet}
            aria-label={`About ${title}`}
            aria-pressed={isDescribed}
            onClick={() => setDescribed(!isDescribed)}
          >
            <Info size={14} />
          </ActionIcon>
        )}
        <span className={classes.space} />
        <SelectionChip chart={chart} isSmall />
        <Indicators chartId={chart.id} />
        {!chrome.hideChartControls && (
          <MenuButton label={`Menu of ${title}`} icon={Ellipsis} size={26} className={classes.quiet}>
            {(menu) => (
              <Suspense>
                <ChartMenu
                  {...menu}
                  chart={chart}
                  nodeId={node.id}
                  title={title}
                  drawing={drawing}
                  onDialog={setDialog}
                />
              </Suspense>
            )}
          </MenuButton>
        )}
      </div>
      {isDescribed && chart.description_html && (
        <div className={classes.description}>
          <Markdown html={chart.description_html} />
        </div>
      )}
      <div className={`${classes.body} chart-container`}>
        <ChartBody ref={drawing} chart={chart} title={title} onContextMenu={hasPointMenu ? openPointMenu : undefined} />
      </div>
      <Suspense>
        {pointed && (
          <PointMenu {...pointed} label={title} chart={chart} onDialog={setDialog} onClose={() => setPointed(null)} />
        )}
        {dialog && <ChartDialog dialog={dialog} chart={chart} title={title} onClose={() => setDialog(null)} />}
      </Suspense>
    </Box>
  );
}
