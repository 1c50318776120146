import { Button } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { PanelLeftClose, PanelLeftOpen } from 'lucide-react';
import { Fragment, useEffect, useRef, useState } from 'react';
import { IconButton } from '../../ui/IconButton';
import { useDashboard, useDashboardState } from '../state/context';
import { valueIn } from '../state/state';
import { ApplyButton, BoundFilter } from './BoundFilter';
import classes from './places.module.css';
import { SelectionChip } from './SelectionChip';
import { sameValue } from './words';

/** Above the charts, or beside them if the author chose so and there is room. */
export function FilterBar() {
  const { store, chrome } = useDashboard();
  const { view } = store;
  const isWide = useMediaQuery('(width > 920px)', true, { getInitialValueInEffect: false });
  const isSide = view.has_vertical_bar && isWide;
  const [isClosed, setClosed] = useState(chrome.collapseFilterBar ?? false);
  const isSpot = useDashboardState((state) => state.spot?.nodeId === null);
  if (isSpot && isClosed) {
    setClosed(false);
  }

  // On a phone the bar scrolls sideways, and selections come first.
  const bar = useRef<HTMLElement>(null);
  useEffect(() => store.on(({ type }) => type === 'selections' && bar.current?.scrollTo({ left: 0 })), [store]);

  const filters = view.filters.filter((filter) => filter.box_id === null);
  const shows = !isSide || !isClosed;
  return (
    <section
      ref={bar}
      className={classes.bar}
      data-bar={isSide ? 'side' : 'top'}
      data-closed={!shows || undefined}
      aria-label="Filters"
    >
      {isSide && (
        <div className={classes.sideTitle}>
          {shows && <h2>Filters</h2>}
          <IconButton
            label={shows ? 'Hide the filters' : 'Show the filters'}
            icon={shows ? PanelLeftClose : PanelLeftOpen}
            onClick={() => setClosed(shows)}
          />
        </div>
      )}
      {shows && (
        <>
          {filters.map((filter) => {
            const divider = view.dividers.find(({ before_id }) => before_id === filter.id);
            return (
              <Fragment key={filter.id}>
                {divider && (
                  <span className={classes.divider} title={divider.description ?? undefined}>
                    {divider.title}
                  </span>
                )}
                <BoundFilter filter={filter} look={isSide ? 'field' : 'pill'} />
              </Fragment>
            );
          })}
          {view.charts.map((chart) => chart.cross_filter && <SelectionChip key={chart.id} chart={chart} />)}
          <ApplyButton filters={filters} />
          <ResetButton />
        </>
      )}
    </section>
  );
}

function ResetButton() {
  const { store } = useDashboard();
  const isChanged = useDashboardState(
    ({ values, drafts, selections, firsts }) =>
      Object.keys({ ...drafts, ...selections }).length > 0 ||
      store.view.filters.some((filter) => !sameValue(valueIn(values, filter), valueIn(firsts, filter))),
  );
  return (
    isChanged && (
      <Button className={classes.apply} variant="subtle" color="gray" onClick={() => store.reset()}>
        Reset
      </Button>
    )
  );
}
