import 'reflect-metadata';

export { resetPassword } from './access/people/passwords.ts';
export { routes } from './features.ts';
export { Refusal } from './server/errors/refusal.ts';
export type { Route } from './server/runtime/feature.ts';
export { mayActAs, Role } from './server/runtime/roles.ts';
export { readSettings, SETTING_NAMES, type Settings, SettingsError } from './server/runtime/settings.ts';
export { type RunningRungs, type StartOptions, startRungs } from './start.ts';
