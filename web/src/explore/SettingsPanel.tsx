import { ActionIcon, Group, Stack, Tabs, Text, Tooltip } from '@mantine/core';
import { ChevronDown, CircleHelp } from 'lucide-react';
import { useState } from 'react';
import { type ChartKind, findKind, type Section } from '../charts/controls';
import { ControlInput } from './controls/ControlInput';
import { useEditing } from './controls/editing';
import classes from './Explore.module.css';
import { KindCard, KindPicker } from './KindPicker';
import { isVisible, kindOfChart, withKind, withValue } from './settings';

const common = [
  'echarts_timeseries_bar',
  'echarts_timeseries_line',
  'echarts_area',
  'pie',
  'big_number_total',
  'table',
  'pivot_table_v2',
].flatMap((type) => findKind(type) ?? []);

export function SettingsPanel() {
  const { dataset, params, setParams } = useEditing();
  const [isPicking, setPicking] = useState(false);
  const kind = kindOfChart(params);
  const choose = (next: ChartKind) => next !== kind && setParams(withKind(params, next, dataset));
  const sections = (tab: Section['tab']) =>
    (kind?.sections ?? []).filter(
      (each) => each.tab === tab && each.controls.some((control) => isVisible(control, params)),
    );

  return (
    <Tabs
      component="section"
      className={classes.settings}
      aria-label="Settings"
      defaultValue="data"
      keepMounted={false}
    >
      <Stack gap={6} m={12} mb={2}>
        <KindCard
          icon={kind?.icon ?? CircleHelp}
          name={kind?.name ?? String(params.viz_type)}
          note={kind ? 'Change the type' : 'Oriel lacks this type. Choose another.'}
          aria-label={`Chart type: ${kind?.name ?? params.viz_type}`}
          aria-haspopup="dialog"
          onClick={() => setPicking(true)}
        >
          <ChevronDown size={16} color="var(--o-text-muted)" />
        </KindCard>
        <Group gap={2} grow>
          {common.map((each) => (
            <Tooltip key={each.vizType} label={each.name}>
              <ActionIcon
                size={30}
                maw="none"
                aria-label={each.name}
                aria-pressed={each === kind}
                {...(each === kind && { bg: 'var(--o-accent-soft)', c: 'var(--o-accent)' })}
                onClick={() => choose(each)}
              >
                <each.icon size={16} />
              </ActionIcon>
            </Tooltip>
          ))}
        </Group>
      </Stack>
      <Tabs.List grow>
        <Tabs.Tab value="data">Data</Tabs.Tab>
        <Tabs.Tab value="style">Style</Tabs.Tab>
      </Tabs.List>
      {(['data', 'style'] as const).map((tab) => (
        <Tabs.Panel key={tab} value={tab} className={classes.scroll}>
          {sections(tab).map((section, index) => (
            <SectionFields
              key={`${kind?.vizType} ${section.title}`}
              section={section}
              isBare={tab === 'data' && index === 0}
            />
          ))}
          {sections(tab).length === 0 && (
            <Text size="sm" c="dimmed" m="md">
              Nothing to set here for this type.
            </Text>
          )}
        </Tabs.Panel>
      ))}
      {isPicking && <KindPicker current={kind} onChoose={choose} onClose={() => setPicking(false)} />}
    </Tabs>
  );
}

function SectionFields({ section, isBare }: { section: Section; isBare: boolean }) {
  const { params, setParams } = useEditing();
  const fields = (
    <Stack gap={14} p="md" pt={isBare ? 'md' : 0}>
      {section.controls
        .filter((control) => isVisible(control, params))
        .map((control) => (
          <ControlInput
            key={control.key}
            control={control}
            value={params[control.key]}
            onChange={(value, isTyping) =>
              setParams(withValue(params, control, value), isTyping ? control.key : undefined)
            }
          />
        ))}
    </Stack>
  );
  return isBare ? (
    <div className={classes.section}>{fields}</div>
  ) : (
    <details className={classes.section} open={!section.advanced}>
      <summary>
        {section.title}
        <ChevronDown size={14} />
      </summary>
      {fields}
    </details>
  );
}
