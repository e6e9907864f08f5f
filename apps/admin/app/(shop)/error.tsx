'use client';
export { CrashPage as default } from '../../features/shell/crash-page.tsx';
