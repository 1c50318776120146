import { FocusTrap } from '@mantine/core';
import type { KeyboardEvent } from 'react';
import type { PickerProps } from './options';
import classes from './pickers.module.css';
import { RangePicker } from './RangePicker';
import { SelectPicker } from './SelectPicker';
import { TimePicker } from './TimePicker';

const pickers = {
  select: SelectPicker,
  range: RangePicker,
  time: TimePicker,
  time_grain: SelectPicker,
  time_column: SelectPicker,
};

export default function Picker(props: PickerProps) {
  const { kind, description } = props.filter;
  const Body = pickers[kind];
  return (
    <FocusTrap>
      <div
        className={classes.picker}
        data-kind={kind}
        onKeyDownCapture={(event: KeyboardEvent) => event.key === 'Escape' && props.onDone()}
      >
        {/* The focus in a text box would bring up a keyboard over the choices. */}
        {matchMedia('(pointer: coarse)').matches && <FocusTrap.InitialFocus />}
        {description && <p className={classes.description}>{description}</p>}
        <Body {...props} />
      </div>
    </FocusTrap>
  );
}
