import { Button, Group, TextInput, Title } from '@mantine/core';
import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { Search } from 'lucide-react';
import { useState } from 'react';
import { ErrorNotice } from '../../ui/Notice';
import { useEditing } from '../editing';
import { FieldList } from './FieldList';
import { anyChart, clicksGroup, type Field, type FieldGroup, withScope } from './fields';
import { NoFilters } from './NoFilters';
import { fetchRules, type Rule } from './rules';
import { ScopeTree } from './ScopeTree';
import { ScopeWords } from './ScopeWords';
import classes from './scope.module.css';
import { type ScopeNode, scopeTree, searchTree, withTick } from './tree';

interface Props {
  groups: FieldGroup[];
  /** The rule that each field has now. A field that is not touched keeps it exactly. */
  stored: Record<string, Rule>;
  initialId?: string;
  onClose: () => void;
}

export function ScopeSelector({ groups, stored, initialId, onClose }: Props) {
  const { id, position, change } = useEditing();
  const all = groups.flatMap((group) => group.fields);
  const first = initialId ?? groups.find((group) => group.id !== clicksGroup)?.fields[0]?.id;
  const [chosen, setChosen] = useState<ReadonlySet<string>>(new Set(first ? [first] : []));
  const [edits, setEdits] = useState<Record<string, ReadonlySet<number> | 'global'>>({});
  const [closed, setClosed] = useState<Record<string, ReadonlySet<string>>>({});
  const [search, setSearch] = useState('');

  const fields = all.filter((field) => chosen.has(field.id));
  const follows = (field: Field) => edits[field.id] === 'global' || (field.follows && !edits[field.id]);
  const ruleIdOf = (field: Field) => (follows(field) ? anyChart : field.id);
  const ticksOf = (field: Field) => {
    const edit = edits[ruleIdOf(field)];
    return typeof edit === 'object' ? edit : new Set(stored[ruleIdOf(field)]?.ticked);
  };
  const tick = (node: ScopeNode, on: boolean) =>
    setEdits({
      ...edits,
      ...Object.fromEntries(fields.map((field) => [field.id, withTick(ticksOf(field), node, on)])),
    });

  const questions = Object.fromEntries(
    Object.entries(edits).flatMap(([key, edit]) => (edit === 'global' ? [] : [[key, { ticked: [...edit] }]])),
  );
  const edited = useQuery({
    queryKey: ['draft scopes', id, questions, position],
    queryFn: () => fetchRules(id, position, questions),
    placeholderData: keepPreviousData,
  });
  const save = useMutation({
    mutationFn: () => fetchRules(id, position, questions),
    onSuccess(rules) {
      const touched = all.filter((field) => field.id in edits);
      change((old) => touched.reduce((next, field) => withScope(next, field, rules[field.id]?.scope ?? 'global'), old));
      onClose();
    },
  });

  const selection = fields.map((field) => field.id).join('\n');
  const [only] = fields.length === 1 ? fields : [];
  return (
    <div className={classes.selector}>
      <FieldList groups={groups} chosen={chosen} onChoose={setChosen} />
      <div className={classes.reach}>
        {fields.length === 0 && !first && <NoFilters />}
        {fields.length === 0 && first && (
          <p className={classes.note}>Choose a filter to see the charts that it reaches.</p>
        )}
        {fields.length > 0 && (
          <>
            <Group justify="space-between" gap="xs">
              <Title order={3} flex="1 1 160px" lineClamp={1}>
                {only ? only.name : `${fields.length} filters together`}
              </Title>
              {only?.chartId !== undefined && !follows(only) && (
                <Button variant="subtle" size="xs" onClick={() => setEdits({ ...edits, [only.id]: 'global' })}>
                  Same as any chart
                </Button>
              )}
              <TextInput
                type="search"
                aria-label="Search charts"
                placeholder="Search charts"
                w={{ base: '100%', sm: 'auto' }}
                leftSection={<Search size={15} />}
                value={search}
                onChange={(event) => setSearch(event.currentTarget.value)}
              />
            </Group>
            <ScopeTree
              root={searchTree(scopeTree(position), search)}
              ticks={fields.map(ticksOf)}
              isSearch={search.trim() !== ''}
              sourceChartId={only?.chartId}
              closed={closed[selection] ?? new Set()}
              onClose={(ids) => setClosed({ ...closed, [selection]: ids })}
              onTick={tick}
            />
            <ScopeWords fields={fields} ruleOf={(field) => edited.data?.[ruleIdOf(field)] ?? stored[ruleIdOf(field)]} />
          </>
        )}
      </div>
      <div className={classes.footer}>
        <ErrorNotice error={save.error ?? edited.error} />
        <Button variant="default" onClick={onClose}>
          Cancel
        </Button>
        <Button loading={save.isPending} disabled={Object.keys(edits).length === 0} onClick={() => save.mutate()}>
          Save
        </Button>
      </div>
    </div>
  );
}
