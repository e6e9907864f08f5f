import { createTheme, type CSSVariablesResolver, type MantineColorsTuple } from '@mantine/core';

const ramp = (shades: string): MantineColorsTuple => shades.split(' ') as unknown as MantineColorsTuple;

// In each ramp, shade 7 carries white text and shade 4 is read on dark surfaces, both at 4.5:1 or better.
const colors = {
  brand: ramp('#f3f3ff #e7e7fd #d2d2fb #b9b9f8 #a3a3f7 #7f7cee #625ce0 #4f48d2 #413ab3 #332d8c'),
  gray: ramp('#f7f8fa #eff1f4 #e4e7ec #d5d9e0 #b4bbc7 #8a93a3 #667082 #525b6b #3a4250 #242a35'),
  dark: ramp('#e6e8ee #c5cad4 #a3abba #8891a2 #3a404d #2d323d #23272f #1a1d24 #121419 #0c0d11'),
  red: ramp('#fef3f2 #fde4e1 #fbcac5 #f8a9a1 #f78f85 #ec5f52 #d93b2d #bd2a1e #9e2218 #7f1d15'),
  yellow: ramp('#fffaeb #fdf0c8 #fbe193 #f8cf5c #f2bb3a #d99a16 #b5770a #8f5a06 #774a08 #613c09'),
  green: ramp('#effbf4 #d8f4e3 #b2e8c8 #84d8a9 #5cc98f #2fa96c #1b8c55 #137346 #105c39 #0d492e'),
  blue: ramp('#f0f7ff #dcecfd #bcdafb #94c3f7 #72b1f4 #3f8fe6 #2274cf #185fae #164e8d #143f70'),
};

export const theme = createTheme({
  colors,
  primaryColor: 'brand',
  primaryShade: 7,
  black: '#1b202a',
  fontFamily:
    '-apple-system, BlinkMacSystemFont, "Segoe UI", Inter, Roboto, "Noto Sans", "Open Sans", Arial, sans-serif',
  fontSizes: { xs: '0.75rem', sm: '0.8125rem', md: '0.875rem', lg: '1rem', xl: '1.25rem' },
  headings: {
    fontWeight: '600',
    sizes: {
      h1: { fontSize: '1.375rem', lineHeight: '1.3' },
      h2: { fontSize: '0.9375rem', lineHeight: '1.4' },
      h3: { fontSize: '0.8125rem', lineHeight: '1.4' },
    },
  },
  defaultRadius: 6,
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    Modal: { defaultProps: { radius: 10, closeButtonProps: { 'aria-label': 'Close' } } },
    Drawer: { defaultProps: { closeButtonProps: { 'aria-label': 'Close' } } },
    Notification: { defaultProps: { closeButtonProps: { 'aria-label': 'Dismiss' } } },
    Menu: { defaultProps: { position: 'bottom-end', shadow: 'md', withInitialFocusPlaceholder: false } },
    InputWrapper: { defaultProps: { inputWrapperOrder: ['label', 'input', 'error', 'description'] } },
    Anchor: { defaultProps: { inherit: true } },
    Text: { defaultProps: { size: 'sm' } },
  },
});

// Mantine's own tints for dark mode are nearly black, and their text nearly white.
const darkTints = Object.entries(colors).flatMap(([name, shades]): [string, string][] => [
  [`--mantine-color-${name}-light`, `${shades[4]}24`],
  [`--mantine-color-${name}-light-hover`, `${shades[4]}33`],
  [`--mantine-color-${name}-light-color`, shades[3]],
]);

export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-gray-light': colors.gray[2],
    '--mantine-color-brand-light-color': colors.brand[7],
    '--mantine-color-gray-light-color': colors.gray[8],
    '--mantine-color-dimmed': '#5d6778',
    '--mantine-color-placeholder': colors.gray[6],
    '--mantine-color-error': colors.red[7],
    '--mantine-color-default-border': colors.gray[3],
  },
  dark: {
    ...Object.fromEntries(darkTints),
    '--mantine-color-placeholder': colors.dark[3],
    '--mantine-color-error': colors.red[4],
  },
});
