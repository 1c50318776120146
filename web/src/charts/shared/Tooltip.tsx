import { Fragment, useLayoutEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import { clamp } from './numbers';
import classes from './Surface.module.css';
import type { Tip } from './scene';

interface Props {
  tip: Tip;
  x: number;
  y: number;
  byFinger?: boolean;
  hint?: string;
}

const gap = 14;
const margin = 6;

/** Beside a place in the viewport, on whichever side has room. It is outside the chart's card, which would clip it. */
export function Tooltip({ tip, x, y, byFinger, hint }: Props) {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (box.current) {
      const { offsetWidth: width, offsetHeight: height, style } = box.current;
      const room = document.documentElement.clientWidth - width - margin;
      const left = clamp(x + gap > room ? x - gap - width : x + gap, margin, room);
      // A hand covers what is below its finger.
      const isAbove = byFinger ? y - gap - height > margin : y + gap + height > window.innerHeight - margin;
      const top = Math.max(isAbove ? y - gap - height : y + gap, margin);
      style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
    }
  });

  return createPortal(
    <div ref={box} className={classes.tooltip} role="tooltip">
      {tip.title && <div className={classes.title}>{tip.title}</div>}
      {tip.rows.map((row, index) => (
        <Fragment key={index}>
          {row.total && <hr />}
          <span className={classes.label} data-active={row.active || undefined}>
            {row.color && <i style={{ background: row.color }} />}
            <span>{row.label}</span>
          </span>
          <b>{row.value}</b>
          {row.note && <small>{row.note}</small>}
        </Fragment>
      ))}
      {hint && <div className={classes.hint}>{hint}</div>}
    </div>,
    document.fullscreenElement ?? document.body,
  );
}
