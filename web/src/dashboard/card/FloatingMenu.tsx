import { Menu, Portal } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { MenuProps } from './MenuButton';

/** An open menu at a point of the window. Closing it gives the focus back to where it was. */
export function FloatingMenu({ label, at, align = 'start', onClose, children }: MenuProps & { children: ReactNode }) {
  const [opener] = useState(document.activeElement);
  const [left, top] = useState([at.x + window.scrollX, at.y + window.scrollY])[0];
  const close = () => {
    if (opener instanceof HTMLElement) {
      opener.focus({ preventScroll: true });
    }
    onClose();
  };
  return (
    <Menu
      opened
      onClose={close}
      position={`bottom-${align}`}
      offset={4}
      width={252}
      middlewares={{ flip: true, shift: { padding: 8 }, size: { padding: 8 } }}
      hideDetached={false}
      withInitialFocusPlaceholder={false}
    >
      <Portal>
        <Menu.Target>
          <button
            type="button"
            tabIndex={-1}
            aria-label={label}
            style={{ all: 'unset', position: 'absolute', left, top }}
          />
        </Menu.Target>
      </Portal>
      <Menu.Dropdown style={{ overflowY: 'auto' }}>{children}</Menu.Dropdown>
    </Menu>
  );
}
