/**
 * A ref for a dialog, which gives the focus back to what opened it. Mantine does that only for a dialog that stays mounted,
 * and ours are rendered only while they are open.
 */
export function returnFocus(): () => void {
  const active = document.activeElement;
  // A menu's item is gone by then, so the menu's button stands in.
  const menuButton = active?.closest('[role=menu]')?.getAttribute('aria-labelledby');
  const opener = menuButton ? document.getElementById(menuButton) : active;
  return () =>
    queueMicrotask(() => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) {
        opener.focus({ preventScroll: true });
      }
    });
}
