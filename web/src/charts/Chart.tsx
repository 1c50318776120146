import { Component, type ReactNode, type Ref, Suspense, useImperativeHandle, useRef, useState } from 'react';
import { numberFormat } from '../format';
import classes from './Chart.module.css';
import { useLook } from './ChartProvider';
import { drawings } from './drawings';
import type { ChartEvents, ChartResult, ChartSelection, ChartView, TableState } from './model';
import { Message } from './shared/Message';

export interface ChartHandle {
  /** The chart as it is on screen, under its title. */
  toPng(): Promise<Blob>;
}

export interface ChartProps extends ChartEvents {
  /** Names the chart for screen readers and in the PNG. The caller shows it on the page. */
  title: string;
  view: ChartView;
  results: ChartResult[];
  selection?: ChartSelection | null;
  /** Left out, the chart keeps the state itself. Where `view.server_paged` is true, a change needs new results. */
  table?: TableState;
  onTableChange?: (state: TableState) => void;
  ref?: Ref<ChartHandle>;
}

/** Small limits are how authors ask for a top ten. Reaching a large one means that data is missing. */
const limitWorthMention = 1000;

/** These summarise their rows, so no limit on them is a top ten. */
const summaries = ['boxplot', 'histogram', 'gridmap'];

/** The row limit, if it has kept rows from the chart. */
export function limitReached(view: ChartView, [result]: ChartResult[]): number | undefined {
  const limit = view.server_paged ? 0 : (view.row_limit ?? 0);
  const least = summaries.includes(view.drawing) ? 1 : limitWorthMention;
  return limit >= least && result?.sql_rowcount === limit ? limit : undefined;
}

/** Draws any chart. It fills its parent, which needs a height. */
export function Chart({ ref, table, onTableChange, ...props }: ChartProps) {
  const { view, results, title } = props;
  const { palette, locale } = useLook();
  const box = useRef<HTMLDivElement>(null);
  const [ownTable, setOwnTable] = useState<TableState>({});
  useImperativeHandle(ref, () => ({
    toPng: async () => (await import('./shared/png')).toPng(box.current, title, palette),
  }));

  const changeTable = (state: TableState) => {
    setOwnTable(state);
    onTableChange?.(state);
  };
  const Drawing = drawings.get(view.drawing);
  const [result] = results;
  const hasRows = results.some((each) => each.data.length > 0);
  const limit = limitReached(view, results);

  return (
    <div ref={box} className={classes.chart} data-drawing={view.drawing}>
      {Drawing && view.notice && <p className={classes.note}>{view.notice}</p>}
      <div className={classes.drawing}>
        {!Drawing && <Message>{view.notice ?? `Oriel cannot draw charts of the type “${view.viz_type}”.`}</Message>}
        {Drawing && result && (hasRows || view.server_paged) ? (
          <Contained results={results}>
            <Suspense fallback={<div aria-busy="true" />}>
              <Drawing
                {...props}
                settings={view.settings}
                result={result}
                table={table ?? ownTable}
                onTableChange={changeTable}
              />
            </Suspense>
          </Contained>
        ) : (
          Drawing && <Message>No data for these filters</Message>
        )}
      </div>
      {limit && <p className={classes.note}>Drawn from the first {numberFormat(',d', { locale })(limit)} rows only.</p>}
    </div>
  );
}

interface Failure {
  results: ChartResult[];
  error?: unknown;
}

/** Keeps a fault in one drawing from blanking the page, and tries again when new results arrive. */
class Contained extends Component<{ results: ChartResult[]; children: ReactNode }, Failure> {
  state: Failure = { results: this.props.results };

  static getDerivedStateFromError(error: unknown) {
    return { error };
  }

  static getDerivedStateFromProps({ results }: Failure, state: Failure) {
    return results === state.results ? null : { results, error: undefined };
  }

  render() {
    const { error } = this.state;
    if (error === undefined) {
      return this.props.children;
    }
    return (
      <Message alert>This chart could not be drawn: {error instanceof Error ? error.message : String(error)}</Message>
    );
  }
}
