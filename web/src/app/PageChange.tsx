import { useLayoutEffect } from 'react';
import { useLocation, useNavigation, useNavigationType } from 'react-router';
import classes from './Shell.module.css';

/** Shows that the next page's code is on its way, and starts that page at its top. Back is left to the browser. */
export function PageChange() {
  const { pathname } = useLocation();
  const isNew = useNavigationType() === 'PUSH';
  // A new query string, such as a filter's value, is no new page.
  useLayoutEffect(() => void (isNew && scrollTo(0, 0)), [pathname]);
  return useNavigation().state === 'loading' && <div className={classes.progress} aria-hidden />;
}
