const roomForDialog = 700;
const roomForMenu = 440;
const margin = 16;
const hostsBar = 72;

const hasDialog = () => document.querySelector('[aria-modal=true]') !== null;
const hasMenu = () => document.querySelector('[role=menu], [role=dialog]') !== null;

/** The height that the content needs. It does not depend on the frame's own, so applying it settles at once and can shrink. */
export const neededHeight = (content: HTMLElement) =>
  Math.max(
    Math.ceil(content.getBoundingClientRect().height),
    hasDialog() ? roomForDialog : hasMenu() ? roomForMenu : 0,
  );

/** Reports the needed height now and whenever it changes. */
export function watchHeight(content: HTMLElement, report: (height: number) => void): void {
  let last: number | undefined;
  const check = () => {
    const height = neededHeight(content);
    if (height !== last) {
      last = height;
      report(height);
    }
  };
  new ResizeObserver(check).observe(content);
  // Focus moves when a dialog or a menu opens and when it closes.
  for (const type of ['focusin', 'focusout']) {
    document.addEventListener(type, () => requestAnimationFrame(check));
  }
}

/** A frame as tall as its content is mostly out of view, so dialogs open in the part of it that the host's window shows. */
export function openDialogsInView(): void {
  const { style } = document.documentElement;
  const watcher = new IntersectionObserver((entries) => {
    watcher.disconnect();
    for (const { intersectionRect: seen, boundingClientRect: whole } of entries) {
      // Where the frame's top has scrolled away, the host may have a bar of its own over it.
      const top = Math.max(margin, Math.min(seen.top > 0 ? seen.top + hostsBar : 0, innerHeight - roomForDialog));
      const room = seen.bottom < whole.bottom - 1 ? Math.max(seen.bottom - top - margin, roomForMenu) : 800;
      style.setProperty('--o-dialog-top', `${top}px`);
      style.setProperty('--o-dialog-room', `${room}px`);
    }
  });
  const look = () => hasDialog() || watcher.observe(document.documentElement);
  document.addEventListener('pointerdown', look, true);
  document.addEventListener('keydown', look, true);
}
