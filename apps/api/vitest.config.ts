export { default } from '../../vitest.base.config.ts';
