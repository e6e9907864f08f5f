import 'reflect-metadata';

export { resetPassword } from './access/people/passwords.ts';
export { Refusal } from './server/errors/refusal.ts';
export { readSettings, type Settings, SettingsError } from './server/runtime/settings.ts';
export { type RunningRungs, type StartOptions, startRungs } from './start.ts';
