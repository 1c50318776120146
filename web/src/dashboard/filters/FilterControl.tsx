import { Popover } from '@mantine/core';
import { ChevronDown, X } from 'lucide-react';
import { lazy, Suspense, useId, useRef, useState } from 'react';
import { useLook } from '../../charts/ChartProvider';
import { LoadingState } from '../../ui/states';
import type { ControlledFilter, FilterOptions, FilterValue } from '../model';
import { FilterBadge } from './FilterBadge';
import classes from './FilterControl.module.css';
import { describeValue, emptyWords } from './words';

const loadPicker = () => import('../pickers/Picker');
const Picker = lazy(loadPicker);

// A picker grows after its side is chosen, and in a dialog the page cannot be scrolled to the rest of it.
const staysInWindow = { shift: { crossAxis: true } };

/** Where a control gets its options. They are asked for when it opens, and again when `key` changes. */
export interface OptionSource {
  key: readonly unknown[];
  load(search: string, signal: AbortSignal): Promise<FilterOptions>;
}

export interface ValueProps {
  filter: ControlledFilter;
  value: FilterValue;
  onChange: (value: FilterValue) => void;
  /** Selects need it. With it, a number range gets a slider, and a time range's calendar opens where the data is. */
  options?: OptionSource;
  timeZone?: string;
}

interface Props extends ValueProps {
  /** A field has its name above it and fills its parent. A pill has the name inside. */
  look?: 'field' | 'pill';
  /** The value waits for Apply. */
  isPending?: boolean;
  onOpenChange?: (opened: boolean) => void;
}

/** The controlled input for a filter of any kind: a button that tells the value and opens a picker. */
export function FilterControl({ look = 'field', isPending, onOpenChange, ...props }: Props) {
  const { filter, value, onChange } = props;
  const { locale } = useLook();
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const [opened, setOpened] = useState(false);
  const words = describeValue(filter, value, locale);
  const canClear = words !== null && !filter.is_required;

  const open = (next: boolean) => {
    setOpened(next);
    onOpenChange?.(next);
  };
  const close = () => {
    open(false);
    button.current?.focus();
  };
  const name = (
    <span className={classes.name} title={filter.description ?? undefined}>
      {filter.color !== undefined && <FilterBadge color={filter.color} />}
      <span>{filter.name}</span>
    </span>
  );

  return (
    <div className={classes.control} data-look={look}>
      {look === 'field' && <label htmlFor={id}>{name}</label>}
      <div className={classes.input} data-set={words !== null || undefined} data-pending={isPending || undefined}>
        <Popover
          id={id}
          opened={opened}
          onChange={open}
          position="bottom-start"
          offset={6}
          hideDetached={false}
          middlewares={staysInWindow}
        >
          <Popover.Target>
            <button
              ref={button}
              id={id}
              type="button"
              className={classes.button}
              aria-label={`${filter.name}: ${words ?? emptyWords(filter)}${isPending ? ' (not applied yet)' : ''}`}
              aria-description={filter.description ?? undefined}
              onPointerEnter={() => loadPicker().catch(() => undefined)}
              onClick={() => open(!opened)}
            >
              {look === 'pill' && name}
              <span className={classes.value}>{words ?? emptyWords(filter)}</span>
              <ChevronDown size={14} visibility={canClear ? 'hidden' : undefined} />
            </button>
          </Popover.Target>
          <Popover.Dropdown className={classes.dropdown}>
            <Suspense fallback={<LoadingState />}>
              <Picker {...props} locale={locale} onDone={close} />
            </Suspense>
          </Popover.Dropdown>
        </Popover>
        {canClear && (
          <button
            type="button"
            className={classes.clear}
            aria-label={`Clear ${filter.name}`}
            onClick={() => {
              onChange(null);
              close();
            }}
          >
            <X size={14} />
          </button>
        )}
      </div>
    </div>
  );
}
