import { useLocalStorage, useSessionStorage } from '@mantine/hooks';
import { useEffect } from 'react';
import { newTab, type Tab } from './tab';

/** The open tabs. They are kept in this browser for each user, and its windows share them. */
export function useTabs(userId: number) {
  const key = `oriel.sqllab.${userId}`;
  const [tabs, setTabs] = useLocalStorage<Tab[]>({ key, defaultValue: [], getInitialValueInEffect: false });
  const [chosen, choose] = useSessionStorage({
    key: `${key}.current`,
    defaultValue: '',
    getInitialValueInEffect: false,
  });
  const current = tabs.find((tab) => tab.id === chosen) ?? tabs.at(-1);

  function open(given: Partial<Tab> = {}) {
    const existing = given.saved && tabs.find((tab) => tab.saved?.id === given.saved?.id);
    const number = Math.max(0, ...tabs.map((tab) => Number(/^Query (\d+)$/.exec(tab.name)?.[1] ?? 0))) + 1;
    const place = { databaseId: current?.databaseId ?? null, schema: current?.schema ?? null };
    const tab = existing ?? newTab({ name: `Query ${number}`, ...place, ...given });
    // A tab that nothing was typed in gives way to one that has something, and on a first visit to the link's.
    const givesWay = (old: Tab) => old.sql === '' && !old.saved && (!current || (given.sql && old.id === current.id));
    setTabs((all) => (existing ? all : [...all.filter((old) => !givesWay(old)), tab]));
    choose(tab.id);
  }

  useEffect(() => {
    if (tabs.length === 0) {
      setTabs((all) => (all.length === 0 ? [newTab({ name: 'Query 1' })] : all));
    }
  }, [tabs.length, setTabs]);

  return {
    tabs,
    current,
    choose,
    open,
    change: (id: string, change: Partial<Tab>) =>
      setTabs((all) => all.map((tab) => (tab.id === id ? { ...tab, ...change } : tab))),
    close: (id: string) => setTabs((all) => all.filter((tab) => tab.id !== id)),
    forgetSaved: (savedId: number) =>
      setTabs((all) => all.map((tab) => (tab.saved?.id === savedId ? { ...tab, saved: undefined } : tab))),
  };
}

export type Tabs = ReturnType<typeof useTabs>;
