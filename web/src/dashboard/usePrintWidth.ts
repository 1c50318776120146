import { type RefObject, useEffect } from 'react';

/** Charts cannot draw themselves anew for paper, so a print keeps the screen's layout. The styles scale it by this width. */
export function usePrintWidth(root: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const keep = () => root.current?.style.setProperty('--screen-width', `${root.current.clientWidth}`);
    window.addEventListener('beforeprint', keep);
    return () => window.removeEventListener('beforeprint', keep);
  }, [root]);
}
