import { ChartNoAxesColumn } from 'lucide-react';
import * as c from '../controls/common';
import type { ChartKind } from '../controls/model';

export default [
  {
    vizType: 'histogram_v2',
    name: 'Histogram',
    description: 'How often each range of values occurs.',
    icon: ChartNoAxesColumn,
    category: 'Distributions',
    sections: [
      c.data(
        c.column('column', 'Column', { required: true, prefer: 'number' }),
        c.column('groupby', 'Split by', { multiple: true }),
        c.number('bins', 'Bins', { min: 1, max: 1000, initial: 20, fallback: 5 }),
        c.toggle('normalize', 'As shares'),
        c.toggle('cumulative', 'Running total'),
        c.filters(),
      ),
      c.style('Bars', c.toggle('show_value', 'Values'), ...c.legend),
      c.style('X axis', c.text('x_axis_title', 'Title'), c.numberFormat('x_axis_format')),
      c.style('Y axis', c.text('y_axis_title', 'Title'), c.numberFormat('y_axis_format')),
    ],
  },
] satisfies ChartKind[];
