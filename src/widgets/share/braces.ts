// In markup `{{ }}` is a template, which a title must never become. An invisible word joiner keeps two braces apart.

export const separateBraces = (text: string): string => text.replace(/\{(?=\u2060*\{)/g, '{\u2060');

export const rejoinBraces = (text: string): string => text.replace(/\{\u2060(?=\u2060*\{)/g, '{');
