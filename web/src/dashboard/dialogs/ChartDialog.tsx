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
  onClose: () => void;
}

export default function ChartDialog({ dialog, chart, title, onClose }: Props) {
  const isFramed = !useDashboard().chrome.links;
  const [opener] = useState(document.activeElement);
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
      xOffset="2vw"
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
