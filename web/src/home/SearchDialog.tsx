import { Combobox, Modal, TextInput, useCombobox } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Search, SearchX } from 'lucide-react';
import { useEffect, useState } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../api/client';
import type { Item } from '../api/schema';
import { EmptyState, Loaded } from '../ui/states';
import classes from './home.module.css';
import { ItemLabel } from './ItemLabel';

/** Finds anything by its name. Before a word is typed, it offers what was opened last. */
export default function SearchDialog({ onClose }: { onClose: () => void }) {
  const navigate = useNavigate();
  const combobox = useCombobox({ opened: true, onDropdownClose: (source) => source === 'keyboard' && onClose() });
  const [text, setText] = useState('');
  const [wanted] = useDebouncedValue(text.trim(), 120);
  const found = useQuery({
    queryKey: ['search', wanted],
    queryFn: async ({ signal }) =>
      (
        await api.get<{ result: Item[] }>(wanted ? `search?text=${encodeURIComponent(wanted)}` : 'me/recent', {
          signal,
        })
      ).result,
    placeholderData: keepPreviousData,
  });
  // Enter can come before the matches do. It then waits for them, and must not open what the last word found.
  const [isAwaited, setIsAwaited] = useState(false);
  const matches = text.trim() === wanted && !found.isPlaceholderData ? found.data : undefined;
  const { selectFirstOption, resetSelectedOption, clickSelectedOption } = combobox;
  useEffect(() => {
    if (!matches) {
      resetSelectedOption();
    } else if (selectFirstOption() !== null && isAwaited) {
      clickSelectedOption();
    }
  }, [matches, isAwaited, selectFirstOption, resetSelectedOption, clickSelectedOption]);
  const open = (path: string) => {
    onClose();
    void navigate(path);
  };

  return (
    <Modal opened title="Search" size={600} onClose={onClose}>
      <Combobox store={combobox} onOptionSubmit={open} classNames={{ option: classes.option }}>
        <Combobox.EventsTarget>
          <TextInput
            data-autofocus
            aria-label="Search for"
            placeholder="Dashboards, charts, datasets…"
            leftSection={<Search size={15} />}
            value={text}
            onChange={(event) => setText(event.currentTarget.value)}
            onKeyDown={({ key, nativeEvent }) => setIsAwaited(key === 'Enter' && !nativeEvent.isComposing && !matches)}
          />
        </Combobox.EventsTarget>
        <div className={classes.found}>
          <Combobox.Options aria-label={wanted ? 'Matches' : 'Recent'} hidden={!found.data?.length}>
            {found.data?.map((item) => (
              <Combobox.Option key={item.path} value={item.path}>
                <ItemLabel item={item} />
              </Combobox.Option>
            ))}
          </Combobox.Options>
          <Loaded query={found}>
            {(items) =>
              items.length === 0 && (
                <EmptyState icon={wanted ? SearchX : Search} title={wanted ? 'Nothing matches' : 'Type a name'} />
              )
            }
          </Loaded>
        </div>
      </Combobox>
    </Modal>
  );
}
