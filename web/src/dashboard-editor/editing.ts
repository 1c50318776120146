import { createContext, use, useMemo, useState } from 'react';
import { record, redo, startHistory, undo } from '../ui/history';
import type { Draft } from './draft';
import { ancestorsOf, childrenOf, gridId, nodeOf, type Position, parentOf } from './layout/position';

export type Editing = ReturnType<typeof useEditingState>;

export const EditingContext = createContext<Editing | null>(null);

export function useEditing(): Editing {
  const editing = use(EditingContext);
  if (!editing) {
    throw new Error('This component belongs inside the dashboard editor.');
  }
  return editing;
}

/** The draft with its history, and which of its tabs are open. */
export function useEditingState(id: number, initial: Draft, initialTabs: string[]) {
  const [history, setHistory] = useState(() => startHistory(initial));
  const [chosenTabs, setChosenTabs] = useState<Record<string, string>>(() =>
    Object.fromEntries(initialTabs.map((tab) => [parentOf(initial.position, tab)?.id, tab])),
  );
  const [chosenArea, setArea] = useState<string>();

  return useMemo(() => {
    const draft = history.present;
    const { position } = draft;

    /** Changes with the same subject in a row, such as typing, are one step to undo. */
    const change = (apply: (draft: Draft) => Draft, subject?: string) =>
      setHistory((old) => record(old, apply(old.present), subject));

    const openTabOf = (tabsId: string) => {
      const { children } = nodeOf(position, tabsId);
      return children.find((tab) => tab === chosenTabs[tabsId]) ?? children[0];
    };
    const isShown = (areaId: string) =>
      areaId in position &&
      [nodeOf(position, areaId), ...ancestorsOf(position, areaId)].every(
        (node, index, path) => node.type !== 'TAB' || openTabOf(path[index + 1]?.id ?? gridId) === node.id,
      );
    const [first, second] = childrenOf(position, gridId);
    const topArea = first?.type === 'TABS' && !second ? (openTabOf(first.id) ?? gridId) : gridId;

    return {
      id,
      draft,
      position,
      change,
      arrange: (apply: (position: Position) => Position, subject?: string) =>
        change((old) => ({ ...old, position: apply(old.position) }), subject),
      undo: history.past.length > 0 ? () => setHistory(undo) : undefined,
      redo: history.future.length > 0 ? () => setHistory(redo) : undefined,
      /** The query string that opens the dashboard at the tabs that were chosen here. */
      searchForTabs() {
        const shown = Object.values(chosenTabs).filter(isShown);
        return shown.length > 0 ? `?${new URLSearchParams({ active_tabs: shown.join(',') })}` : '';
      },
      openTabOf,
      openTab(tabsId: string, tabId: string) {
        setChosenTabs((old) => ({ ...old, [tabsId]: tabId }));
        setArea(tabId);
      },
      /** The tab, or else the grid, that a click in the side panel adds to: the one that was last worked in. */
      areaId: chosenArea && isShown(chosenArea) ? chosenArea : topArea,
      setArea,
    };
  }, [id, history, chosenTabs, chosenArea]);
}
