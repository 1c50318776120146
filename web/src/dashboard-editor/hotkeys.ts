/** A key must not change or save the draft behind a dialog, whose own changes are not in it yet. */
export const unlessInDialog = (act?: () => void) => () => !document.querySelector('[role=dialog]') && act?.();
