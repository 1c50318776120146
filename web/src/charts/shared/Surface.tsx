import { type KeyboardEvent, type MouseEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { ChartEvents, ChartView } from '../model';
import { clamp } from './numbers';
import classes from './Surface.module.css';
import type { Mark, Scene } from './scene';
import { Tooltip } from './Tooltip';

interface Props extends ChartEvents {
  title: string;
  view: ChartView;
  scene: Scene;
  /** The number of the mark at a place in the drawing. */
  hit: (x: number, y: number) => number | undefined;
  mark: (index: number) => Mark | undefined;
  /** The keyboard has moved to a mark, or left them all. */
  onStep?: (index: number | undefined) => void;
  children: ReactNode;
}

interface Active {
  /** The scene's. A tooltip outlasts a click, which builds the same marks again, but not a change of marks. */
  count: number;
  index: number;
  /** In viewport pixels. */
  x: number;
  y: number;
  byKey?: boolean;
  byFinger?: boolean;
}

/** Gives a canvas its tooltip, clicks and context menu, by mouse, by finger and by keyboard. */
export function Surface({ title, view, scene, hit, mark, onStep, onSelect, onContextMenu, children }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const isFinger = useRef(false);
  const [last, setLast] = useState<Active | null>(null);
  const shown = last?.count === scene.count ? mark(last.index) : undefined;
  const pointAt = (index: number | undefined) =>
    index === undefined ? undefined : mark(index)?.point?.filter((part) => view.selectable.includes(part.key));

  const isShown = shown !== undefined && !last?.byKey;
  useEffect(() => {
    if (isShown) {
      const hide = () => setLast(null);
      window.addEventListener('scroll', hide, { capture: true, passive: true });
      return () => window.removeEventListener('scroll', hide, { capture: true });
    }
  }, [isShown]);

  const under = (event: MouseEvent) => {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    return hit(event.clientX - left, event.clientY - top);
  };

  const select = (index: number | undefined, event: MouseEvent | KeyboardEvent) => {
    const point = pointAt(index);
    if (point?.length) {
      onSelect?.(point, { additive: event.shiftKey || event.ctrlKey || event.metaKey });
    }
  };

  const openMenu = (index: number | undefined, x: number, y: number) => {
    onContextMenu?.(pointAt(index) ?? [], { x, y, query: index === undefined ? undefined : mark(index)?.query });
    setLast(null);
  };

  // A finger cannot hover and has no second button. So its first tap reads a mark, and a second one acts on it.
  const tap = (event: MouseEvent) => {
    const index = under(event);
    const { clientX: x, clientY: y } = event;
    if (index === undefined || !shown || index !== last?.index) {
      setLast(index === undefined ? null : { count: scene.count, index, x, y, byFinger: true });
    } else if (onContextMenu) {
      openMenu(index, x, y);
    } else {
      select(index, event);
    }
  };
  const canAct = onContextMenu !== undefined || (onSelect !== undefined && Boolean(pointAt(last?.index)?.length));

  const placeOf = (index: number | undefined) => {
    const { left = 0, top = 0 } = box.current?.getBoundingClientRect() ?? {};
    const accent = index === undefined ? undefined : mark(index)?.accents?.at(-1);
    return accent ? { x: left + accent.x + accent.width, y: top + accent.y + accent.height / 2 } : { x: left, y: top };
  };

  const leave = () => {
    setLast(null);
    onStep?.(undefined);
  };

  const onKeyDown = (event: KeyboardEvent) => {
    const index = last?.count === scene.count ? last.index : undefined;
    const next = stepFrom(index, event.key, scene);
    if (next !== undefined) {
      setLast({ count: scene.count, index: next, ...placeOf(next), byKey: true });
      onStep?.(next);
    } else if (event.key === 'Enter' || event.key === ' ') {
      select(index, event);
    } else if (onContextMenu && (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey))) {
      const { x, y } = placeOf(index);
      openMenu(index, x, y);
    } else if (event.key === 'Escape' && shown) {
      event.stopPropagation();
      leave();
    } else {
      return;
    }
    event.preventDefault();
  };

  return (
    <div
      ref={box}
      className={classes.surface}
      role="application"
      aria-roledescription="chart"
      aria-label={title}
      aria-description="The arrow keys read its values."
      // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the keyboard
      tabIndex={0}
      data-clickable={(onSelect && shown && Boolean(pointAt(last?.index)?.length)) || undefined}
      onKeyDown={onKeyDown}
      onBlur={leave}
      onMouseLeave={leave}
      onPointerDown={(event) => {
        isFinger.current = event.pointerType === 'touch';
      }}
      onPointerMove={(event) => {
        if (event.pointerType !== 'touch') {
          const index = under(event);
          setLast(index === undefined ? null : { count: scene.count, index, x: event.clientX, y: event.clientY });
        }
      }}
      onClick={(event) => (isFinger.current ? tap(event) : select(under(event), event))}
      onContextMenu={(event) => {
        if (onContextMenu) {
          event.preventDefault();
          openMenu(under(event), event.clientX, event.clientY);
        }
      }}
    >
      {children}
      {shown?.accents?.map(({ kind, x, y, width, height, color }, index) => (
        <span
          key={index}
          className={classes.accent}
          data-kind={kind}
          data-screen-only
          style={{ left: x, top: y, width, height, background: color }}
        />
      ))}
      {shown && last && (
        <Tooltip
          tip={shown.tip}
          x={last.x}
          y={last.y}
          byFinger={last.byFinger}
          hint={last.byFinger && canAct ? 'Tap again for more' : undefined}
        />
      )}
      <span className={classes.spoken} aria-live="polite" data-screen-only>
        {shown && last?.byKey && spoken(shown)}
      </span>
    </div>
  );
}

function stepFrom(index: number | undefined, key: string, { count, stride = 1 }: Scene): number | undefined {
  const step = { ArrowRight: stride, ArrowLeft: -stride, ArrowDown: 1, ArrowUp: -1, Home: -count, End: count }[key];
  if (step === undefined || count === 0) {
    return undefined;
  }
  return clamp(index === undefined && key !== 'End' ? 0 : (index ?? 0) + step, 0, count - 1);
}

function spoken({ tip }: Mark): string {
  const rows = tip.rows.some((row) => row.active) ? tip.rows.filter((row) => row.active) : tip.rows;
  return [tip.title, ...rows.map((row) => `${row.label}: ${row.value}`)].filter(Boolean).join(', ');
}
