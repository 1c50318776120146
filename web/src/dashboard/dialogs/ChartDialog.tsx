import { Modal } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { lazy, Suspense, useState } from 'react';
import { LoadingState } from '../../ui/states';
import { ChartBody } from '../card/ChartBody';
import type { Dialog } from '../card/ChartCard';
import type { DashboardChart } from '../model';
import { useDashboard } from '../state/context';
import classes from './dialogs.module.css';

const Drill = lazy(() => import('./Drill'));
const Inspector = lazy(() => import('./Inspector'));

interface Props {
  dialog: Dialog;
  chart: DashboardChart;
  title: string;
  /** The chart's card. */
  near: HTMLElement | null;
  onClose: () => void;
}

const tallest = 700;

export default function ChartDialog({ dialog, chart, title, near, onClose }: Props) {
  const isFramed = !useDashboard().chrome.links;
  const [opener] = useState(document.activeElement);
  // A frame can be far taller than the window that it is seen through, so there the dialog opens over its chart.
  const [top] = useState(() =>
    Math.max(16, Math.min((near?.getBoundingClientRect().top ?? 0) - 80, window.innerHeight - tallest)),
  );
  const isNarrow = useMediaQuery('(width < 600px)', false, { getInitialValueInEffect: false });
  const isFull = dialog.kind === 'full';
  return (
    <Modal
      opened
      onClose={() => {
        onClose();
        setTimeout(() => opener instanceof HTMLElement && opener.focus({ preventScroll: true }));
      }}
      title={dialog.kind === 'query' ? `Query of ${title}` : title}
      size={dialog.kind === 'query' ? 860 : isFull ? '100%' : 1080}
      fullScreen={(isFull || isNarrow) && !isFramed}
      yOffset={isFramed ? 16 : undefined}
      xOffset="2vw"
      styles={isFramed ? { inner: { paddingTop: top } } : undefined}
      lockScroll={!isFramed}
    >
      <Suspense fallback={<LoadingState />}>
        {dialog.kind === 'query' && <Inspector chartId={chart.id} />}
        {isFull && (
          <div className={isFramed ? classes.stage : classes.wholeWindow}>
            <ChartBody chart={chart} title={title} />
          </div>
        )}
        {'point' in dialog && <Drill chart={chart} title={title} start={dialog} />}
      </Suspense>
    </Modal>
  );
}
