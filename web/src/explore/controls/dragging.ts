import { type DragEvent, useState } from 'react';
import type { Field } from '../items';

/** A field from the list, or the place of a pill in its well. */
export type Dragged = { field: Field } | { well: string; index: number };

// Browsers hide what is dragged until it is dropped, but a well must know sooner whether it would take it.
let dragged: Dragged | undefined;

export const dragProps = (what: Dragged) => ({
  draggable: true,
  onDragStart(event: DragEvent) {
    dragged = what;
    event.dataTransfer.setData('application/x-oriel-field', '');
  },
  onDragEnd() {
    dragged = undefined;
  },
});

/** `take` gives what a drop would do, or nothing to refuse it. */
export function useDrop(take: (what: Dragged) => (() => void) | null | undefined | false) {
  const [isOver, setOver] = useState(false);
  const handle = (event: DragEvent) => {
    const action = dragged && take(dragged);
    if (action) {
      event.preventDefault();
      event.stopPropagation();
      setOver(event.type === 'dragover');
    }
    return action || undefined;
  };
  return {
    'data-over': isOver || undefined,
    onDragOver: handle,
    onDragLeave: () => setOver(false),
    onDrop: (event: DragEvent) => handle(event)?.(),
  };
}
