import { Button, Loader } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { CircleAlert, Lock, type LucideIcon, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { ApiError, messageOf } from '../api/client';
import classes from './states.module.css';

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
  /** The next step, usually a button. */
  action?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children, action }: EmptyProps) {
  return (
    <div className={classes.state}>
      <span className={classes.icon}>
        <Icon size={20} />
      </span>
      <p className={classes.title}>{title}</p>
      {children && <div className={classes.text}>{children}</div>}
      {action && <div className={classes.action}>{action}</div>}
    </div>
  );
}

interface ErrorProps {
  error: unknown;
  title?: string;
  onRetry?: () => void;
}

/** Answers that trying again will not change. */
const refusals = new Map<unknown, [LucideIcon, string]>([
  [403, [Lock, 'You have no access to this']],
  [404, [SearchX, 'This cannot be found']],
]);

export function ErrorState({ error, title, onRetry }: ErrorProps) {
  const refusal = error instanceof ApiError ? refusals.get(error.status) : undefined;
  const [icon, usualTitle] = refusal ?? [CircleAlert, 'This could not be loaded'];
  const retry = onRetry && !refusal && (
    <Button variant="default" size="xs" onClick={() => onRetry()}>
      Try again
    </Button>
  );
  return (
    <div className={refusal ? undefined : classes.failed} role="alert">
      <EmptyState icon={icon} title={title ?? usualTitle} action={retry}>
        {messageOf(error)}
      </EmptyState>
    </div>
  );
}

export function LoadingState({ label = 'Loading' }: { label?: string }) {
  return (
    <div className={`${classes.state} ${classes.loading}`} role="status" aria-label={label}>
      <Loader size="sm" color="gray" />
    </div>
  );
}

/** Shows a request's data once it is there, and its loading or error state until then. */
export function Loaded<T>({ query, children }: { query: UseQueryResult<T>; children: (data: T) => ReactNode }) {
  if (query.data !== undefined) {
    return children(query.data);
  }
  return query.isError ? <ErrorState error={query.error} onRetry={query.refetch} /> : <LoadingState />;
}
