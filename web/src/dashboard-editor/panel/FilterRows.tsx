import { ActionIcon, Menu } from '@mantine/core';
import { Ellipsis } from 'lucide-react';
import { FilterBadge } from '../../dashboard/filters/FilterBadge';
import { NameInput } from '../../ui/NameInput';
import { useEditing } from '../editing';
import {
  columnOf,
  type FilterEntry,
  isFilter,
  kinds,
  nameOf,
  withEntry,
  withoutEntry,
  withSwapped,
} from '../filters/config';
import { useOpenFilterDialog } from '../filters/FilterDialogs';
import { useUnreachingFilters } from '../scope/unreaching';
import classes from './panel.module.css';

/** The filters of one place, in their order. */
export function FilterRows({ entries }: { entries: FilterEntry[] }) {
  const { change } = useEditing();
  const open = useOpenFilterDialog();
  const unreaching = useUnreachingFilters();
  const swap = (label: string, entry: FilterEntry, other?: FilterEntry) =>
    other && <Menu.Item onClick={() => change((old) => withSwapped(old, entry, other))}>{label}</Menu.Item>;

  return entries.map((entry, index) => (
    <div key={entry.id} className={classes.filter}>
      {isFilter(entry) ? (
        <button
          type="button"
          className={classes.offer}
          aria-label={`Edit filter ${nameOf(entry)}`}
          onClick={() => open({ settingsOf: entry })}
        >
          <FilterBadge color={entry.color ?? 0} />
          <span className={classes.words}>
            <span>{nameOf(entry)}</span>
            {unreaching.includes(entry.id) ? (
              <small data-warning>Reaches no chart</small>
            ) : (
              <small>
                {[kinds[entry.filterType] ?? 'Not supported', columnOf(entry)].filter(Boolean).join(' of ')}
              </small>
            )}
          </span>
        </button>
      ) : (
        <div className={classes.offer}>
          <NameInput
            label="Heading in the filter bar"
            value={entry.title ?? ''}
            onChange={(title) => change((old) => withEntry(old, { ...entry, title }), entry.id)}
          />
        </div>
      )}
      <Menu>
        <Menu.Target>
          <ActionIcon aria-label={`Actions for ${isFilter(entry) ? nameOf(entry) : 'this heading'}`}>
            <Ellipsis size={16} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {isFilter(entry) && <Menu.Item onClick={() => open({ scopeOf: entry.id })}>Choose its charts…</Menu.Item>}
          {swap('Move up', entry, entries[index - 1])}
          {swap('Move down', entry, entries[index + 1])}
          <Menu.Item color="red" onClick={() => change((old) => withoutEntry(old, entry.id))}>
            Remove
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
    </div>
  ));
}
