import { useFullscreenDocument } from '@mantine/hooks';
import { type ReactNode, useEffect, useId, useMemo, useRef } from 'react';
import { ChartProvider } from '../charts';
import { Notice } from '../ui/Notice';
import { ChartCard } from './card/ChartCard';
import { useCustomCss } from './customCss';
import classes from './Dashboard.module.css';
import { FilterBar } from './filters/FilterBar';
import { Grid } from './grid/Grid';
import { TabStrip } from './grid/Tabs';
import { Header, type HeaderSlots } from './header/Header';
import { type Chrome, DashboardContext } from './state/context';
import type { DashboardStore } from './state/store';
import { usePrintWidth } from './usePrintWidth';
import { distanceFromWindow, followLink, useSpot } from './whereabouts';

interface Props extends HeaderSlots {
  store: DashboardStore;
  /** Keep its identity between renders. */
  chrome?: Chrome;
  locale?: string;
  /** Warnings to show above the charts. */
  problems?: string[];
  /** Shown in place of the grid while that is empty. */
  empty?: ReactNode;
}

const everything: Chrome = {};

/** A whole dashboard. It is as tall as its content, and lays itself out by its own width. */
export function Dashboard({ store, chrome = everything, locale, problems = [], empty, ...slots }: Props) {
  const { view } = store;
  const root = useRef<HTMLDivElement>(null);
  const scope = useId();
  const context = useMemo(() => ({ store, chrome }), [store, chrome]);
  const { fullscreen } = useFullscreenDocument();
  useCustomCss(view.css, scope);
  useSpot(store, root);
  usePrintWidth(root);
  useEffect(() => {
    store.loader.distanceOf = (id) => distanceFromWindow(root.current?.querySelector(`[data-chart="${id}"]`));
    return store.start();
  }, [store]);

  const [first] = view.layout.children;
  const topTabs = first?.kind === 'tabs' ? first : undefined;
  const hasBar = !chrome.hideFilterBar && view.filters.some((filter) => filter.box_id === null);
  const whole = (
    <>
      <Header {...slots}>{topTabs && !chrome.hideTabs && <TabStrip node={topTabs} isTop />}</Header>
      <div className={classes.body} data-side={(hasBar && view.has_vertical_bar) || undefined}>
        {hasBar && <FilterBar />}
        {/* biome-ignore lint/a11y/noStaticElementInteractions lint/a11y/useKeyWithClickEvents: it hears clicks on links in Markdown */}
        <div className={`${classes.grid} grid-container`} onClick={(event) => followLink(store, event)}>
          {[...problems, ...view.problems].map((problem) => (
            <Notice key={problem} tone="warn">
              {problem}
            </Notice>
          ))}
          <Grid topTabs={topTabs} empty={empty} />
        </div>
      </div>
    </>
  );

  return (
    <DashboardContext value={context}>
      <ChartProvider labelColors={view.label_colors} rememberAs={chrome.links && `${view.id}`} locale={locale}>
        <div
          ref={root}
          className={classes.frame}
          data-full={fullscreen || chrome.coverApp || undefined}
          data-styled={view.css ? '' : undefined}
        >
          <div data-css-scope={scope}>
            <div className={`${classes.dashboard} dashboard`}>
              {store.options.onlyChart === undefined ? whole : <OneChart store={store} id={store.options.onlyChart} />}
            </div>
          </div>
        </div>
      </ChartProvider>
    </DashboardContext>
  );
}

function OneChart({ store, id }: { store: DashboardStore; id: number }) {
  const node = store.placeOf(id);
  return node && <ChartCard node={node} />;
}
