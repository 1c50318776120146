import { useEffect, useRef, useState } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { api } from '../../api/client';
import { toast } from '../../ui/toast';
import { type Address, readAddress, stateParameters } from '../state/address';
import { toShortMask } from '../state/dataMask';
import { toRison } from '../state/rison';
import type { DashboardStore } from '../state/store';

/** Proxies refuse addresses of a few thousand characters. Longer filters are stored, and the address holds their key. */
const longest = 2000;

/** Rison's punctuation is legal in a query string, and left as it is the address stays readable. */
const escaped = (text: string) => encodeURIComponent(text).replace(/%3A|%2C/g, decodeURIComponent);

/** The query string for what is on screen. Other parameters stay as they are. */
async function searchFor(store: DashboardStore): Promise<string> {
  const others = [...new URLSearchParams(window.location.search)].filter(([name]) => !stateParameters.includes(name));
  const query = new Map([...Object.entries(store.options.urlParams ?? {}), ...others]);
  const tabs = store.activeTabs();
  if (Object.keys(store.state.tabs).length > 0) {
    query.set('active_tabs', tabs.join(','));
  }
  const mask = toShortMask(store.state);
  const written = toRison(mask);
  if (escaped(written).length > longest) {
    const { key } = await api.post<{ key: string }>(store.path('filter_state'), { value: JSON.stringify(mask) });
    query.set('native_filters_key', key);
  } else if (Object.keys(mask).length > 0) {
    query.set('native_filters', written);
  }
  const search = [...query].map((pair) => pair.map(escaped).join('=')).join('&');
  return search && `?${search}`;
}

/** Writes each change to the address, and follows the address when Back or a link changes it. Gives its problems. */
export function useAddress(store: DashboardStore, first: Address, firstSearch: string): string[] {
  const navigate = useNavigate();
  const { search, hash, key } = useLocation();
  const [problems, setProblems] = useState(first.problems);
  const shown = useRef(firstSearch);
  const turn = useRef(0);

  useEffect(() => {
    const stop = store.on(async ({ type }) => {
      if (type === 'click' || type === 'error') {
        return;
      }
      const mine = ++turn.current;
      const next = await searchFor(store).catch(toast.failed);
      if (mine === turn.current && typeof next === 'string' && !sameQuery(next, shown.current)) {
        shown.current = next;
        // A tab that a link's own anchor opened is not a step to go back from.
        const replace = type === 'tabs' && window.location.hash !== '' && store.state.spot !== null;
        void navigate(
          { search: next, hash: replace ? window.location.hash : '' },
          { replace, preventScrollReset: true },
        );
      }
    });
    return () => {
      turn.current++;
      stop();
    };
  }, [store, navigate]);

  useEffect(() => {
    const goToAnchor = (anchor = '') => (hash || anchor) && store.goTo(hash ? safelyDecoded(hash.slice(1)) : anchor);
    if (sameQuery(search, shown.current)) {
      goToAnchor(turn.current === 0 ? first.anchor : undefined);
      return;
    }
    shown.current = search;
    const mine = ++turn.current;
    void readAddress(store.view, new URLSearchParams(search)).then((address) => {
      if (mine === turn.current) {
        store.restore(address);
        setProblems(address.problems);
        goToAnchor(address.anchor);
      }
    });
  }, [store, search, hash, key, first]);

  return problems;
}

const sameQuery = (a: string, b: string) => `${new URLSearchParams(a)}` === `${new URLSearchParams(b)}`;
const safelyDecoded = (text: string) => new URLSearchParams(`a=${text}`).get('a') ?? text;
