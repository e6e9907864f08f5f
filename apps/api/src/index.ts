import 'reflect-metadata';

export { readSettings, type Settings, SettingsError } from './server/settings.ts';
export { type RunningRungs, type StartOptions, startRungs } from './start.ts';
