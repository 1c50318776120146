import type { ChartPoint, ChartSelection } from '../../charts';
import type { DashboardChart } from '../model';

/** A click on one of several lines means that line, as in Superset, and not the moment that happened to be under the pointer. */
export function selectedBy(
  { view, time_keys }: Pick<DashboardChart, 'view' | 'time_keys'>,
  point: ChartPoint,
): ChartPoint {
  const axis = view.drawing === 'timeseries' ? view.fields.x?.[0]?.key : undefined;
  const series = point.filter(({ key }) => key !== axis || !time_keys.includes(key));
  return series.length > 0 ? series : point;
}

export const holds = (selection: ChartSelection | undefined, point: ChartPoint): boolean =>
  point.every(({ key, value }) => selection?.[key]?.includes(value));

/** A click selects its point, or lets go of it if it was all that was selected. With `additive` it joins or leaves the rest. */
export function afterClick(
  current: ChartSelection | undefined,
  point: ChartPoint,
  additive: boolean,
): ChartSelection | undefined {
  const alone = Object.fromEntries(point.map(({ key, value }) => [key, [value]]));
  if (!current || Object.keys(current).length !== point.length || point.some(({ key }) => !current[key])) {
    return alone;
  }
  const isSelected = holds(current, point);
  if (isSelected && point.every(({ key }) => current[key]?.length === 1)) {
    return undefined;
  }
  if (!additive) {
    return alone;
  }
  return Object.fromEntries(
    point.map(({ key, value }) => {
      const values = current[key] ?? [];
      const others = values.filter((each) => each !== value);
      return [key, isSelected && others.length > 0 ? others : [...others, value]];
    }),
  );
}
