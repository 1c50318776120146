import { Button, Group, Input, Popover, Stack } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { type KeyboardEvent, type ReactNode, useId, useRef, useState } from 'react';
import type { Field } from '../items';
import classes from './controls.module.css';
import { useDrop } from './dragging';
import { FieldPicker } from './FieldPicker';
import { Pill, type PillLook } from './Pill';

interface Props<T> {
  /** Tells it from the other wells when a pill is dragged. */
  name: string;
  label: string;
  help?: string;
  /** "a column", for the button that adds one. */
  noun: string;
  items: T[];
  multiple?: boolean;
  required?: boolean;
  /** What can be added, and the item that each field becomes. */
  fields: Field[];
  fromField: (field: Field) => T;
  /** The item that "Custom SQL" starts from; absent where SQL is not possible. */
  blank?: T;
  describe: (item: T) => PillLook;
  /** An item that is not ready opens in the editor instead of being added. */
  isReady: (item: T) => boolean;
  /** `apply` changes the item and closes the editor in one step. */
  editor: (item: T, change: (item: T) => void, apply: (item: T) => void) => ReactNode;
  /** A field that is dropped takes the place of the items. */
  givesWay?: boolean;
  /** What dropping another well's pill would do, if anything. */
  adopt?: (well: string, index: number) => (() => void) | null;
  onChange: (items: T[]) => void;
}

/** A list of columns, metrics or filters: add by picking or dropping, click to edit, drag or Alt+arrow to reorder. */
export function Well<T>(props: Props<T>) {
  const { label, help, noun, items, multiple, required, fields, blank, describe, isReady, onChange } = props;
  const id = useId();
  const well = useRef<HTMLFieldSetElement>(null);
  const [open, setOpen] = useState<{ index: number; item: T }>();
  const focus = (index: number) =>
    setTimeout(() => {
      const buttons = [...(well.current?.querySelectorAll<HTMLElement>('[data-stop]') ?? [])];
      (buttons[index] ?? buttons.at(-1))?.focus({ preventScroll: true });
    });
  const put = (index: number, item: T) => {
    const next = multiple ? items.toSpliced(index, 1, item) : [item];
    onChange(
      next.filter((each, at) => next.findIndex((other) => describe(other).title === describe(each).title) === at),
    );
  };
  const add = (item: T) => {
    if (isReady(item)) {
      put(items.length, item);
      focus(items.length + 1);
    } else {
      setOpen({ index: items.length, item });
    }
  };
  const move = (from: number, to: number) => {
    const moved = items.slice(from, from + 1);
    onChange(items.toSpliced(from, 1).toSpliced(Math.max(to, 0), 0, ...moved));
    focus(Math.min(Math.max(to, 0), items.length - 1));
  };
  const close = (kept?: T) => {
    if (open && kept !== undefined && isReady(kept) && kept !== items[open.index]) {
      put(open.index, kept);
    }
    setOpen(undefined);
  };
  const leave = (kept?: T) => {
    close(kept);
    focus(open?.index ?? 0);
  };
  // Not a form, since the picker of time ranges has forms of its own.
  const applyOnEnter = ({ key, target, defaultPrevented }: KeyboardEvent) => {
    if (
      open &&
      key === 'Enter' &&
      !defaultPrevented &&
      target instanceof HTMLInputElement &&
      !target.form &&
      isReady(open.item)
    ) {
      leave(open.item);
    }
  };
  // A click elsewhere keeps what was entered; only Cancel and Escape drop it.
  useWindowEvent('mousedown', ({ target }) => {
    if (open && target instanceof Element && target.isConnected && !target.closest('[data-well-editor], .cm-tooltip')) {
      close(open.item);
    }
  });
  const drop = useDrop((what) => {
    if ('well' in what) {
      return props.adopt?.(what.well, what.index);
    }
    const isOffered = fields.some(({ name, kind }) => name === what.field.name && kind === what.field.kind);
    const place = props.givesWay ? (item: T) => onChange([item]) : add;
    return isOffered && (() => place(props.fromField(what.field)));
  });

  return (
    <Input.Wrapper label={label} description={help} labelElement="div" labelProps={{ id }} size="xs">
      <Popover
        opened={Boolean(open)}
        position="right-start"
        offset={24}
        width="min(380px, 100vw - 16px)"
        middlewares={{ flip: { crossAxis: false, fallbackPlacements: ['bottom', 'top'] }, shift: { padding: 8 } }}
        closeOnClickOutside={false}
        onDismiss={() => leave()}
        withRoles={false}
        trapFocus
        transitionProps={{ duration: 0 }}
      >
        <Popover.Target>
          <fieldset ref={well} className={classes.well} aria-labelledby={id} {...drop}>
            {items.map((item, index) => (
              <Pill
                key={index}
                {...describe(item)}
                place={{ well: props.name, index }}
                isOpen={open?.index === index}
                onOpen={() => setOpen({ index, item })}
                onMove={move}
                onRemove={() => {
                  onChange(items.toSpliced(index, 1));
                  focus(index);
                }}
              />
            ))}
            {(multiple || items.length === 0) && (
              <FieldPicker
                text={`Add ${noun}`}
                isWanted={required && items.length === 0}
                fields={fields}
                onPick={(field) => add(props.fromField(field))}
                onCustom={blank === undefined ? undefined : () => add(blank)}
              />
            )}
          </fieldset>
        </Popover.Target>
        <Popover.Dropdown p="md" role="dialog" aria-label={`Edit ${noun}`} data-well-editor>
          {open && (
            <Stack gap="sm" onKeyDown={applyOnEnter}>
              {props.editor(open.item, (item) => setOpen({ ...open, item }), leave)}
              <Group justify="flex-end" gap="xs" mt={4}>
                <Button variant="default" size="xs" onClick={() => leave()}>
                  Cancel
                </Button>
                <Button size="xs" disabled={!isReady(open.item)} onClick={() => leave(open.item)}>
                  Apply
                </Button>
              </Group>
            </Stack>
          )}
        </Popover.Dropdown>
      </Popover>
    </Input.Wrapper>
  );
}
