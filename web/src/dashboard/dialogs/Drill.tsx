import { Button, Select } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { ChevronRight, Download, Table } from 'lucide-react';
import { Fragment, useState } from 'react';
import { api } from '../../api/client';
import { Chart } from '../../charts';
import { useLook } from '../../charts/ChartProvider';
import { ResultGrid } from '../../datasets/ResultGrid';
import { Loaded } from '../../ui/states';
import type { Clicked } from '../card/ChartCard';
import { downloadData, formats } from '../card/files';
import { barsOf } from '../card/reach';
import { FilterBadge } from '../filters/FilterBadge';
import type { DashboardChart, DrillAnswer } from '../model';
import { useDashboard, useDashboardState } from '../state/context';
import classes from './dialogs.module.css';

/** A point and what is shown of it: another column, its rows (null), or nothing yet. */
interface Step extends Clicked {
  by?: string | null;
}

interface Props {
  chart: DashboardChart;
  title: string;
  start: Clicked & { kind: string };
}

const deepest = 10;

/** Follows a point into its rows or another column, and a point of that further still. All filters stay. */
export default function Drill({ chart, title, start }: Props) {
  const { store } = useDashboard();
  const { locale } = useLook();
  const [steps, setSteps] = useState<Step[]>([{ ...start, by: start.kind === 'rows' ? null : undefined }]);
  const last = steps.at(-1) ?? start;
  const by = steps.at(-1)?.by;
  const { columns, dimensions } = store.drillsOf(chart);
  const titles = Object.fromEntries(columns.map((column) => [column.name, column.title]));
  const fixed = new Set(steps.flatMap((step) => step.point.map(({ key }) => key)));
  const show = (column: string | null) => setSteps([...steps.slice(0, -1), { ...last, by: column }]);

  const path = steps.map((step) => ({
    by: step.by,
    query: step.query,
    point: Object.fromEntries(step.point.map(({ key, value }) => [key, [value]])),
  }));
  const body = { ...store.request(), path };
  const answer = useQuery({
    queryKey: ['drill', store.id, chart.id, body],
    enabled: by !== undefined,
    gcTime: 0,
    queryFn: ({ signal }) => api.post<DrillAnswer>(store.path(`charts/${chart.id}/drill`), body, { signal }),
  });
  const offered = dimensions.filter(({ name }) => !fixed.has(name) || chart.time_keys.includes(name));

  return (
    <div className={classes.stack}>
      <div className={classes.toolbar}>
        <nav className={classes.trail} aria-label="Steps">
          {steps.map((step, index) => (
            <Fragment key={JSON.stringify(path.slice(0, index + 1).map(({ point }) => point))}>
              {index > 0 && <ChevronRight size={14} />}
              <button type="button" disabled={step === last} onClick={() => setSteps(steps.slice(0, index + 1))}>
                {step.point.map((part) => `${part.title}: ${part.text}`).join(', ') || 'The whole chart'}
              </button>
            </Fragment>
          ))}
        </nav>
        <div className={classes.actions}>
          {offered.length > 0 && by !== undefined && (
            <Select
              size="xs"
              w={160}
              aria-label="Drill by"
              placeholder="Drill by…"
              searchable
              allowDeselect={false}
              data={offered.map(({ name: value, title: label }) => ({ value, label }))}
              value={by}
              onChange={show}
            />
          )}
          {by !== null && (
            <Button size="xs" variant="default" leftSection={<Table size={14} />} onClick={() => show(null)}>
              Rows
            </Button>
          )}
        </div>
      </div>
      <AppliedFilters chartId={chart.id} />
      <div className={classes.stage}>
        {by === undefined ? (
          <fieldset className={classes.columns}>
            <legend>{offered.length > 0 ? 'Break it down by' : 'No column is left to break it down by.'}</legend>
            {offered.map((column) => (
              <Button key={column.name} variant="default" onClick={() => show(column.name)}>
                {column.title}
              </Button>
            ))}
          </fieldset>
        ) : (
          <Loaded query={answer}>
            {({ view, result }) =>
              view ? (
                <Chart
                  title={`${title} by ${titles[by ?? '']}`}
                  view={view}
                  results={result}
                  onSelect={steps.length < deepest ? (point) => setSteps([...steps, { point }]) : undefined}
                />
              ) : (
                result[0] && <ResultGrid label={`Rows of ${title}`} result={result[0]} titles={titles} />
              )
            }
          </Loaded>
        )}
      </div>
      <div className={classes.toolbar}>
        <p className={classes.note} role="status">
          {answer.data &&
            (answer.data.view
              ? 'Choose a mark to go further.'
              : countWords(answer.data, store.view.can.download, locale))}
        </p>
        {store.view.can.download && by !== undefined && (
          <div className={classes.actions}>
            {formats.map(([format, name]) => (
              <Button
                key={format}
                size="xs"
                variant="default"
                disabled={!answer.data}
                aria-label={`Download ${name}`}
                leftSection={<Download size={14} />}
                onClick={() => downloadData(store, chart.id, format, path)}
              >
                {name}
              </Button>
            ))}
          </div>
        )}
      </div>
    </div>
  );
}

function countWords(
  { result: [rows, count], download_limit }: DrillAnswer,
  canDownload: boolean,
  locale?: string,
): string {
  const total = Number(count?.data[0]?.rowcount ?? 0);
  const all = `${total.toLocaleString(locale)} ${total === 1 ? 'row' : 'rows'}`;
  const shown =
    rows && rows.data.length < total ? `The first ${rows.data.length.toLocaleString(locale)} of ${all}` : all;
  return canDownload && total > download_limit
    ? `${shown}. A download has the first ${download_limit.toLocaleString(locale)}.`
    : shown;
}

function AppliedFilters({ chartId }: { chartId: number }) {
  const { store } = useDashboard();
  const { locale } = useLook();
  const data = useDashboardState((state) => state.data[chartId]);
  const applied = data
    ? Object.values(barsOf(store, data, locale))
        .flat()
        .filter((reach) => reach.isApplied)
    : [];
  return (
    applied.length > 0 && (
      <ul className={classes.applied} aria-label="Filters">
        {applied.map((reach) => (
          <li key={reach.id}>
            <FilterBadge color={reach.color} /> {reach.name} <b>{reach.words}</b>
          </li>
        ))}
      </ul>
    )
  );
}
