import { type CSSVariablesResolver, createTheme } from '@mantine/core';
import { fontFamily } from './palette';
import { returnFocus } from './returnFocus';
import classes from './theme.module.css';

const dropdown = { dropdown: classes.dropdown };
const combobox = { defaultProps: { checkIconPosition: 'right' }, classNames: dropdown };
const dialog = {
  defaultProps: { overlayProps: { backgroundOpacity: 0.4 }, closeButtonProps: { 'aria-label': 'Close' } },
  classNames: { content: classes.dialog, title: classes.dialogTitle },
};

// Components are named by text: importing them to extend them would put them all into every bundle.
export const theme = createTheme({
  fontFamily,
  fontFamilyMonospace: 'ui-monospace, "SF Mono", "Cascadia Code", Menlo, Consolas, "Liberation Mono", monospace',
  fontSizes: { xs: '0.75rem', sm: '0.8125rem', md: '0.875rem', lg: '1rem', xl: '1.125rem' },
  headings: {
    fontWeight: '600',
    sizes: {
      h1: { fontSize: '1.375rem', lineHeight: '1.3' },
      h2: { fontSize: '1.0625rem', lineHeight: '1.35' },
      h3: { fontSize: '0.9375rem', lineHeight: '1.4' },
      h4: { fontSize: '0.875rem', lineHeight: '1.4' },
    },
  },
  radius: { xs: '3px', sm: '5px', md: '7px', lg: '10px', xl: '16px' },
  defaultRadius: 'md',
  primaryColor: 'blue',
  primaryShade: { light: 6, dark: 6 },
  cursorType: 'pointer',
  respectReducedMotion: true,
  colors: {
    blue: [
      '#eef3fd',
      '#dbe6fb',
      '#b9cef8',
      '#9dbaf8',
      '#86a9f7',
      '#4f7fe6',
      '#2f5fd0',
      '#2851b4',
      '#214396',
      '#1b3678',
    ],
    red: ['#fdf1f1', '#fcdfdf', '#f8bcbc', '#f6a3a3', '#f58c8c', '#dc5252', '#bd2f2f', '#a32727', '#8a2020', '#701a1a'],
    gray: [
      '#f6f7f9',
      '#f1f3f6',
      '#e9ecf0',
      '#e3e6eb',
      '#cdd2db',
      '#939cac',
      '#636c7c',
      '#4a5364',
      '#2f3644',
      '#171c26',
    ],
    dark: [
      '#e9ecf2',
      '#b6bdca',
      '#939cac',
      '#7d8697',
      '#3a4251',
      '#272d39',
      '#1f2430',
      '#171b23',
      '#12161d',
      '#0f1218',
    ],
  },
  components: {
    ActionIcon: { defaultProps: { variant: 'subtle', color: 'gray' }, classNames: { root: classes.iconButton } },
    Autocomplete: { classNames: dropdown },
    Badge: { defaultProps: { variant: 'light', radius: 'sm' }, classNames: { root: classes.badge } },
    Button: { classNames: { root: classes.button } },
    Drawer: dialog,
    InputWrapper: {
      defaultProps: { inputWrapperOrder: ['label', 'input', 'description', 'error'] },
      classNames: { label: classes.label },
    },
    Menu: { defaultProps: { position: 'bottom-end' }, classNames: { ...dropdown, item: classes.menuItem } },
    Modal: { ...dialog, defaultProps: { ...dialog.defaultProps, radius: 'lg', padding: 'lg', ref: returnFocus } },
    MultiSelect: combobox,
    Popover: { classNames: dropdown },
    Select: combobox,
    Switch: { defaultProps: { withThumbIndicator: false } },
    Tooltip: { defaultProps: { openDelay: 300, fz: 'xs', events: { hover: true, focus: true, touch: false } } },
  },
});

const variables = {
  '--mantine-color-text': 'var(--o-text)',
  '--mantine-color-dimmed': 'var(--o-text-muted)',
  '--mantine-color-placeholder': 'var(--o-text-muted)',
  '--mantine-color-error': 'var(--o-bad)',
  '--mantine-color-anchor': 'var(--o-accent)',
  '--mantine-color-body': 'var(--o-surface)',
  '--mantine-color-gray-light': 'var(--o-hover)',
  '--mantine-color-gray-light-hover': 'var(--o-border)',
};

export const resolveVariables: CSSVariablesResolver = () => ({ variables: {}, light: variables, dark: variables });
