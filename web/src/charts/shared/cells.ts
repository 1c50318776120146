import type { CSSProperties, KeyboardEvent, MouseEvent } from 'react';
import type { Palette } from '../../ui/palette';
import type { ChartEvents, ChartPoint, Value } from '../model';
import { withOpacity } from './color';
import { type Rule, ruleColor, strength } from './rules';

/** The props that make a table's cell filter by `picked` on a click and open the menu for `behind`, also by keyboard. */
export function cellEvents(events: ChartEvents, picked: ChartPoint, behind = picked) {
  const { onSelect, onContextMenu } = events;
  const isClickable = onSelect !== undefined && picked.length > 0;
  const select = (event: MouseEvent | KeyboardEvent) => {
    // Someone who has just dragged over text wants to copy it.
    const isCopying = event.type === 'click' && !event.shiftKey && getSelection()?.isCollapsed === false;
    if (isClickable && !isCopying) {
      onSelect(picked, { additive: event.shiftKey || event.ctrlKey || event.metaKey });
    }
  };
  return {
    tabIndex: -1,
    'data-cell': true,
    'data-clickable': isClickable || undefined,
    onClick(event: MouseEvent) {
      // A finger has no second button, so where the screen is touched a tap opens the menu.
      if (onContextMenu && matchMedia('(pointer: coarse)').matches && !(event.target as Element).closest('a, button')) {
        onContextMenu(behind, { x: event.clientX, y: event.clientY });
      } else {
        select(event);
      }
    },
    onContextMenu(event: MouseEvent) {
      if (onContextMenu) {
        event.preventDefault();
        onContextMenu(behind, { x: event.clientX, y: event.clientY });
      }
    },
    onKeyDown(event: KeyboardEvent) {
      if (event.target !== event.currentTarget) {
        return;
      }
      if (event.key === 'Enter' || event.key === ' ') {
        event.preventDefault();
        select(event);
      } else if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) {
        event.preventDefault();
        const { left, bottom } = event.currentTarget.getBoundingClientRect();
        onContextMenu?.(behind, { x: left + 8, y: bottom });
      }
    },
  };
}

/** The arrow keys move from cell to cell. */
export function moveAmongCells(event: KeyboardEvent<HTMLElement>): void {
  if (!event.key.startsWith('Arrow')) {
    return;
  }
  const cellsOf = (row?: Element | null) => [...(row?.querySelectorAll<HTMLElement>('[data-cell]') ?? [])];
  const cell = (event.target as Element).closest<HTMLElement>('[data-cell]');
  const row = cell?.closest('tr');
  const rows: Element[] = [...event.currentTarget.querySelectorAll('tr:has([data-cell])')];
  const cells = cellsOf(row);
  const place = cell ? cells.indexOf(cell) : 0;
  // Counted from the right, since a pivot's rows lack the cells that span down from above.
  const inRow = (step: number) => {
    const others = cellsOf(row && rows[rows.indexOf(row) + step]);
    return others[Math.max(others.length - cells.length + place, 0)];
  };
  const moves = { ArrowLeft: cells[place - 1], ArrowRight: cells[place + 1], ArrowUp: inRow(-1), ArrowDown: inRow(1) };
  (cell ? moves[event.key as keyof typeof moves] : cellsOf(rows[0])[0])?.focus();
  event.preventDefault();
}

/** The colours of the last rule that a value meets. */
export function ruleStyle(
  rules: Rule[],
  valueFor: (rule: Rule) => Value | undefined,
  rangeOf: (column: string) => [number, number],
  palette: Palette,
): CSSProperties | undefined {
  for (const rule of rules.toReversed()) {
    const amount = strength(rule, valueFor(rule), rangeOf(rule.column));
    if (amount > 0) {
      const color = ruleColor(rule, palette);
      return rule.on_text ? { color } : { backgroundColor: withOpacity(color, amount * (rule.gradient ? 0.36 : 0.22)) };
    }
  }
  return undefined;
}
