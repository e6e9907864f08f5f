import 'reflect-metadata';

export { resetPassword } from './access/people/passwords.ts';
export { Refusal } from './server/refusal.ts';
export { readSettings, type Settings, SettingsError } from './server/settings.ts';
export { type RunningRungs, type StartOptions, startRungs } from './start.ts';
