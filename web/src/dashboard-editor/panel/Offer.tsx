import { useDraggable } from '@dnd-kit/core';
import type { ReactNode } from 'react';
import { toast } from '../../ui/toast';
import { useCarry } from '../drag/Carrying';
import { useEditing } from '../editing';
import { canHold, endOf } from '../layout/moves';
import type { Part } from '../layout/parts';
import classes from './panel.module.css';

interface Props {
  id: string;
  icon: ReactNode;
  name: string;
  detail: string;
  /** It is on the dashboard already, and cannot be there twice. */
  isUsed?: boolean;
  take: () => Part;
}

/** Something to add, by dragging it to a place or by a click. */
export function Offer({ id, icon, name, detail, isUsed, take }: Props) {
  const { position, areaId } = useEditing();
  const { put } = useCarry();
  const { setNodeRef, listeners } = useDraggable({ id: `offer ${id}`, data: { take }, disabled: isUsed });
  const add = () => {
    const part = take();
    if (!canHold(position, areaId, part)) {
      toast.failed('The layout cannot be nested any deeper here. Add it further out.');
      return;
    }
    put(part, endOf(position, areaId, part));
    requestAnimationFrame(() =>
      document.querySelector(`[data-node="${part.id}"]`)?.scrollIntoView({ block: 'nearest' }),
    );
  };
  return (
    <button
      ref={setNodeRef}
      type="button"
      className={classes.offer}
      aria-label={isUsed ? `${name}, added` : `Add ${name}`}
      aria-disabled={isUsed}
      {...listeners}
      onClick={isUsed ? undefined : add}
    >
      <span className={classes.icon}>{icon}</span>
      <span className={classes.words}>
        <span title={name}>{name}</span>
        <small>{detail}</small>
      </span>
    </button>
  );
}
